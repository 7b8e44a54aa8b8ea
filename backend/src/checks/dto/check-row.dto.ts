import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto } from '../../citizens/index.js';
import { ComparisonDto } from '../../duplicates/index.js';
import { ImportMessageDto } from '../../import/index.js';
import { PageOf } from '../../platform/http/page.dto.js';
import { LINE_VERDICTS, type LineVerdict } from '../check-types.js';

export class CheckCandidateDto extends ComparisonDto {
  @ApiProperty() citizen!: CitizenDto;
  @ApiProperty({ description: 'The estimated chance that the row is this resident' }) score!: number;
}

export class CheckRowDto {
  @ApiProperty({
    description: 'Names the row in a decision. It is the line, unless the file has several lists',
  })
  id!: number;

  @ApiProperty({ description: 'As the file shows it, from 1' }) line!: number;
  @ApiProperty({ enum: LINE_VERDICTS }) verdict!: LineVerdict;
  @ApiProperty({ type: CitizenDto, nullable: true, description: 'The resident who was found' })
  citizen!: CitizenDto | null;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string' },
    description: 'The row’s cleaned values, with its identity number masked',
  })
  values!: Record<string, string>;

  @ApiProperty({
    type: [CheckCandidateDto],
    description: 'The strongest first. In their `agreements`, the row is A',
  })
  candidates!: CheckCandidateDto[];

  @ApiProperty({ type: Number, nullable: true, description: 'The earlier line that holds the same person' })
  repeatOf!: number | null;

  @ApiProperty() isSettled!: boolean;
  @ApiProperty({ type: [ImportMessageDto] }) reasons!: ImportMessageDto[];
}

export class CheckRowPageDto extends PageOf(CheckRowDto) {}
