import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto, CitizenFieldsDto } from '../../../citizens/index.js';
import { IdField, NestedField } from '../../../platform/validation/index.js';
import { LABELS } from '../../duplicates.messages.js';
import { JudgementDto } from './pair.dto.js';

export class DuplicateCheckDto {
  @NestedField(CitizenFieldsDto, { label: LABELS.values })
  values!: CitizenFieldsDto;

  @IdField({ label: LABELS.editedRecord, optional: true, description: 'The record that is being edited' })
  citizenId?: string;
}

class LookalikeDto extends JudgementDto {
  @ApiProperty() citizen!: CitizenDto;
}

export class LookalikesDto {
  @ApiProperty({ type: [LookalikeDto] }) items!: LookalikeDto[];
}
