import { ApiProperty } from '@nestjs/swagger';
import { PageOf, PageQueryDto } from '../../platform/http/page.dto.js';
import { EnumField } from '../../platform/validation/index.js';
import { LABELS } from '../credits.messages.js';
import { LEDGER_KINDS, type LedgerKind } from '../entities/ledger-entry.entity.js';

export class LedgerQueryDto extends PageQueryDto {
  @EnumField(['grants'], {
    label: LABELS.only,
    optional: true,
    description: 'Leaves out the entries of single calls',
  })
  only?: 'grants';
}

export class LedgerEntryDto {
  @ApiProperty() id!: string;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: String, enum: LEDGER_KINDS }) kind!: LedgerKind;
  @ApiProperty() amount!: number;
  @ApiProperty({ type: String, nullable: true }) feature!: string | null;
  @ApiProperty({ type: String, nullable: true }) reservationId!: string | null;
  @ApiProperty({ type: String, nullable: true }) note!: string | null;
}

export class LedgerPageDto extends PageOf(LedgerEntryDto) {}
