import { ApiProperty } from '@nestjs/swagger';
import { type Confidence, CONFIDENCES, type Side, SIDES } from '../../duplicates/index.js';
import { TextSourceDto } from './text-source.dto.js';

export class MergeAdviceDto extends TextSourceDto {
  @ApiProperty({ type: String, enum: SIDES }) keep!: Side;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string', enum: [...SIDES] },
    description: 'For each field, the record to take it from',
  })
  choices!: Record<string, Side>;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string', nullable: true },
    description: 'The merged record, with its identity number masked',
  })
  values!: Record<string, string | null>;

  @ApiProperty({ type: String, enum: CONFIDENCES }) confidence!: Confidence;
  @ApiProperty() reason!: string;
  @ApiProperty() creditsUsed!: number;
}
