import { ApiProperty } from '@nestjs/swagger';
import type { Filter } from '../../../catalogue/index.js';
import { ApiFilterProperty } from '../../../citizens/index.js';
import { QuestionQueryDto } from '../../../questions/index.js';

/** A query's result as the user sees it. */
export class ShownResultDto {
  @ApiProperty() title!: string;
  @ApiProperty({ type: [String] }) columns!: string[];
  @ApiProperty({ type: 'array', items: { type: 'array', items: {} } }) rows!: unknown[][];

  @ApiProperty({
    description: 'The size of the whole result, or of `rows` where counting the rest would take too long',
  })
  rowCount!: number;

  @ApiProperty() truncated!: boolean;
  @ApiProperty({ required: false }) sql?: string;

  @ApiFilterProperty({
    required: false,
    description: 'Selects the residents behind a result that has no SQL',
  })
  filter?: Filter;

  @ApiProperty({
    type: QuestionQueryDto,
    required: false,
    description: 'The query of a result that has no SQL',
  })
  query?: QuestionQueryDto;

  @ApiProperty({
    type: [String],
    required: false,
    description: 'That query in words, a phrase for each part',
  })
  chips?: string[];

  @ApiProperty({
    type: 'array',
    items: { type: 'string', nullable: true },
    required: false,
    description: 'The record that each row is about',
  })
  citizenIds?: (string | null)[];

  @ApiProperty({ required: false, description: 'The rows hold personal values, and do not say whose' })
  hasUnnamedPeople?: boolean;

  @ApiProperty({ required: false, description: 'Its entry in the query log' }) queryId?: string;
  @ApiProperty({ required: false }) cached?: boolean;
}

/** A result before it has been given a title and logged. */
export type Rows = Omit<ShownResultDto, 'title' | 'queryId'>;
