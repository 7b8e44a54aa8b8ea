import { isDay } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  isText,
  isTuple,
  type Page,
  type PageQuery,
  readCursor,
  toPage,
} from '../../platform/http/paging.js';
import { isId } from '../../platform/ids.js';
import { CitizenEntity } from '../record/entities/citizen.entity.js';

const IN_BIN = 'FROM citizens WHERE deleted_at IS NOT NULL AND merged_into IS NULL';

const isTimestamp = (value: unknown): value is string =>
  isText(value) && isDay(value.slice(0, 10)) && new Date(value).toJSON() === value;

@Injectable()
export class BinRepository {
  /** A page of the deleted records, the most recently deleted first. */
  async page(tx: Transaction, { limit, cursor }: PageQuery): Promise<Page<CitizenEntity>> {
    const [deletedAt = null, id = null] = readCursor(cursor, isTuple(isTimestamp, isId)) ?? [];
    const { total, ids } = await tx.queryOne<{ total: number; ids: string[] }>(
      `SELECT (SELECT count(*) ${IN_BIN}) AS total, ARRAY(
         SELECT id ${IN_BIN} AND ($1::timestamptz IS NULL OR (deleted_at, id) < ($1, $2))
         ORDER BY deleted_at DESC, id DESC LIMIT $3
       ) AS ids`,
      [deletedAt, id, limit + 1],
    );
    const rows = await tx
      .repository(CitizenEntity)
      .find({ where: { id: In(ids) }, order: { deletedAt: 'DESC', id: 'DESC' } });
    return toPage(rows, total, limit, (row) => [row.deletedAt, row.id]);
  }
}
