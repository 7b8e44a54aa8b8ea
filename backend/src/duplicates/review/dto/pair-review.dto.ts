import { ApiProperty, PickType } from '@nestjs/swagger';
import { CITIZEN_FIELDS } from '../../../catalogue/index.js';
import { type Topic, TOPICS } from '../../matching/clues.js';
import { type Caution, CAUTIONS } from '../../matching/judge.js';
import { DuplicatePairDto } from '../../pairs/dto/pair.dto.js';
import { AGREEMENTS, type FieldAgreements, type PerField } from '../compare-fields.js';
import { type Confidence, CONFIDENCES, type Side, SIDES } from '../suggest-merge.js';

/** Describes an object that has one of these values for each built-in and own field. */
function ApiPerFieldProperty(values: readonly string[]): PropertyDecorator {
  const value = { type: 'string' as const, enum: [...values] };
  return ApiProperty({
    type: 'object',
    properties: Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, value])),
    additionalProperties: value,
    required: [...CITIZEN_FIELDS],
    selfRequired: true,
  });
}

class PairEvidenceDto {
  @ApiProperty({ type: String, enum: TOPICS }) topic!: Topic;
  @ApiProperty() weight!: number;
}

class MergeSuggestionDto {
  @ApiProperty({ type: String, enum: SIDES }) keep!: Side;
  @ApiPerFieldProperty(SIDES) choices!: PerField<Side>;
  @ApiProperty({ type: [String], description: 'The keys of fields' }) conflicts!: string[];
  @ApiProperty({ type: String, enum: CONFIDENCES }) confidence!: Confidence;
  @ApiProperty() reason!: string;
}

export class PairReviewDto extends DuplicatePairDto {
  @ApiProperty({ type: String, enum: CAUTIONS, nullable: true }) caution!: Caution | null;

  @ApiProperty({ type: [PairEvidenceDto], description: 'What each field counted for or against, in bits' })
  evidence!: PairEvidenceDto[];

  @ApiPerFieldProperty(AGREEMENTS) agreements!: FieldAgreements;
  @ApiProperty() suggestion!: MergeSuggestionDto;
}

/** How two sets of values compare, whether or not both are stored. */
export class ComparisonDto extends PickType(PairReviewDto, ['caution', 'evidence', 'agreements']) {}
