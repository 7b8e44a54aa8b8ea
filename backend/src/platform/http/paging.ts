import { z } from 'zod';
import { invalidField } from './validation.js';

export const pageQuerySchema = z.object({
  limit: z.coerce.number().int().min(1).max(500).default(50),
  cursor: z.string().max(2000).optional(),
});
export type PageQuery = z.output<typeof pageQuerySchema>;

export interface Page<Item> {
  items: Item[];
  total: number;
  nextCursor: string | null;
}

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; total: z.ZodNumber; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), total: z.number(), nextCursor: z.string().nullable() });
}

/** Makes a page from up to `limit + 1` rows; the extra row only shows that more follow. */
export function toPage<Row>(
  rows: Row[],
  total: number,
  limit: number,
  keyOf: (row: Row) => unknown,
): Page<Row> {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  const nextCursor =
    last === undefined ? null : Buffer.from(JSON.stringify(keyOf(last))).toString('base64url');
  return { items, total, nextCursor };
}

export function mapPage<Row, Item>(page: Page<Row>, present: (row: Row) => Item): Page<Item> {
  return { ...page, items: page.items.map(present) };
}

/** The key that `toPage` put in a cursor, or undefined on the first page. */
export function readCursor<Key>(cursor: string | undefined, keySchema: z.ZodType<Key>): Key | undefined {
  if (!cursor) return undefined;
  try {
    return keySchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw invalidField('cursor', {
      tr: 'Sayfa imleci bu listeye ait değil. İlk sayfadan başlayın.',
      en: 'The cursor does not belong to this list. Start from the first page.',
    });
  }
}
