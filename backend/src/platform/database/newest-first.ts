import {
  And,
  type FindOperator,
  type FindOptionsOrder,
  type FindOptionsWhere,
  LessThan,
  type Repository,
} from 'typeorm';
import { type Page, type PageQuery, readCursor, toPage } from '../http/paging.js';
import { isId } from '../ids.js';

/** A page of a table's rows, newest first. */
export async function newestFirst<Row extends { id: string }>(
  repository: Repository<Row>,
  { limit, cursor }: PageQuery,
  where: FindOptionsWhere<Row> = {},
): Promise<Page<Row>> {
  const before = readCursor(cursor, isId);
  const ids = [where.id as FindOperator<string> | undefined, before && LessThan(before)].flatMap(
    (one) => one || [],
  );
  const rows = await repository.find({
    where: ids.length > 0 ? { ...where, id: And(...ids) } : where,
    order: { id: 'DESC' } as FindOptionsOrder<Row>,
    take: limit + 1,
  });
  const total = !before && rows.length <= limit ? rows.length : await repository.countBy(where);
  return toPage(rows, total, limit, (row) => row.id);
}
