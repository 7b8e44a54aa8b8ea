import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { IgnoresUnknownFields, IntegerField, LABELS, TextField } from '../validation/index.js';
import type { Page } from './paging.js';

@IgnoresUnknownFields()
export class PageQueryDto {
  @IntegerField({ label: LABELS.limit, min: 1, max: 500, default: 50, fromText: true })
  limit!: number;

  @TextField({ label: LABELS.cursor, maxLength: 2000, optional: true })
  cursor?: string;
}

/** The base of a list's reply: `class NotePageDto extends PageOf(NoteDto) {}`. */
export function PageOf<Item>(item: Type<Item>): Type<Page<Item>> {
  class PageDto implements Page<Item> {
    @ApiProperty({ type: [item] }) items!: Item[];
    @ApiProperty() total!: number;
    @ApiProperty({ type: String, nullable: true }) nextCursor!: string | null;
  }
  return PageDto;
}
