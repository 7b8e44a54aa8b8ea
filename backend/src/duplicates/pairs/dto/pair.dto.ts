import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto } from '../../../citizens/index.js';
import { PageOf, PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField } from '../../../platform/validation/index.js';
import { LABELS } from '../../duplicates.messages.js';
import { type Verdict, VERDICTS } from '../../matching/judge.js';
import { DuplicateScanDto } from '../../scans/dto/scan.dto.js';

export class PairQueryDto extends PageQueryDto {
  @EnumField(VERDICTS, { label: LABELS.verdict, optional: true })
  verdict?: Verdict;
}

export class JudgementDto {
  @ApiProperty({ description: 'The estimated chance that the two are one person, from 0 to 1' })
  score!: number;

  @ApiProperty({ type: String, enum: VERDICTS }) verdict!: Verdict;
}

export class DuplicatePairDto extends JudgementDto {
  @ApiProperty() id!: string;
  @ApiProperty() a!: CitizenDto;
  @ApiProperty() b!: CitizenDto;
}

export class DuplicatePairPageDto extends PageOf(DuplicatePairDto) {}

export class DuplicateSummaryDto {
  @ApiProperty() likely!: number;
  @ApiProperty() possible!: number;
  @ApiProperty({ type: DuplicateScanDto, nullable: true }) scan!: DuplicateScanDto | null;
}
