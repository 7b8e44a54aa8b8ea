import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { FALLBACK_TEXTS, type FallbackReason } from '../../ai/index.js';
import type { Filter } from '../../catalogue/index.js';
import { ApiFilterProperty, CitizenPageDto } from '../../citizens/index.js';
import { IntegerField, LABELS as COMMON_LABELS, TextField, trim } from '../../platform/validation/index.js';
import { HavingDto, MeasureDto, OrderByDto } from '../../query/index.js';
import { type Intent, INTENTS, MAX_QUESTION_LENGTH, type QuestionQuery } from '../question.js';
import { LABELS } from '../questions.messages.js';

export class QuestionDto {
  @TextField({ label: LABELS.question, minLength: 1, maxLength: MAX_QUESTION_LENGTH, clean: trim })
  text!: string;
}

/** The page may be named in the body as well as in the query. The body wins. */
export class SearchRequestDto extends QuestionDto {
  @IntegerField({ label: COMMON_LABELS.limit, min: 1, max: 500, optional: true, fromText: true })
  limit?: number;

  @TextField({ label: COMMON_LABELS.cursor, maxLength: 2000, optional: true, nullable: true })
  cursor?: string | null;
}

/** These fields can be sent to `POST /query` as they are. */
export class QuestionQueryDto implements QuestionQuery {
  @ApiFilterProperty() filter!: Filter;
  @ApiProperty({ type: [String] }) groupBy!: string[];
  @ApiProperty({ type: [String] }) columns!: string[];
  @ApiProperty({ type: [MeasureDto] }) measures!: MeasureDto[];
  @ApiProperty({ type: [HavingDto] }) having!: HavingDto[];
  @ApiProperty({ type: [OrderByDto] }) orderBy!: OrderByDto[];
  @ApiProperty({ required: false }) limit?: number;
  @ApiProperty({ required: false }) onePerHousehold?: boolean;
}

export class InterpretationDto extends QuestionQueryDto {
  @ApiProperty({ type: String, enum: INTENTS }) intent!: Intent;
  @ApiProperty({ type: [String], description: 'The words that were not used' }) notUnderstood!: string[];
  @ApiProperty({ type: [String], description: 'A sentence for each reading that is a guess' })
  guesses!: string[];

  @ApiProperty({
    description: 'The filter keeps active residents only, although the sentence names no status',
  })
  assumesActive!: boolean;

  @ApiProperty() isAboutResidents!: boolean;
  @ApiProperty({ type: String, enum: ['rules', 'model'] }) source!: 'rules' | 'model';

  @ApiProperty({
    type: String,
    enum: Object.keys(FALLBACK_TEXTS),
    nullable: true,
    description: 'Why the model was not used for the words that the rules did not understand',
  })
  fallback!: FallbackReason | null;

  @ApiProperty({ type: String, nullable: true, description: 'That reason as a sentence' })
  notice!: string | null;
}

export class SearchAnswerDto extends IntersectionType(CitizenPageDto, InterpretationDto) {}
