import { ApiProperty } from '@nestjs/swagger';
import { CITIZEN_FIELDS, type CitizenField } from '../../../catalogue/index.js';
import { type Topic, TOPICS } from '../../matching/clues.js';
import { type Caution, CAUTIONS } from '../../matching/judge.js';
import { DuplicatePairDto } from '../../pairs/dto/pair.dto.js';
import { AGREEMENTS, type FieldAgreements } from '../compare-fields.js';
import { type Confidence, CONFIDENCES, type Side, SIDES } from '../suggest-merge.js';

/** Describes an object that has one of these values for each of a citizen's fields. */
function ApiPerFieldProperty(values: readonly string[]): PropertyDecorator {
  const properties = Object.fromEntries(
    CITIZEN_FIELDS.map((field) => [field, { type: 'string' as const, enum: [...values] }]),
  );
  return ApiProperty({ type: 'object', properties, required: [...CITIZEN_FIELDS], selfRequired: true });
}

class PairEvidenceDto {
  @ApiProperty({ type: String, enum: TOPICS }) topic!: Topic;
  @ApiProperty() weight!: number;
}

class MergeSuggestionDto {
  @ApiProperty({ type: String, enum: SIDES }) keep!: Side;
  @ApiPerFieldProperty(SIDES) choices!: Record<CitizenField, Side>;
  @ApiProperty({ type: String, enum: CITIZEN_FIELDS, isArray: true }) conflicts!: CitizenField[];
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
