import pg from 'pg';
import type { ResultCell } from './result.js';

const { BOOL, INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins;

/** A number that JSON cannot hold stays text. */
function toNumber(text: string): ResultCell {
  const value = Number(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : text;
}

/** `2026-03-01 00:00:00+03` as ISO 8601. Midnight is what `date_trunc` gives, and reads better as a day. */
function toMoment(text: string): string {
  const [, day, time, offset = ''] = /^(\d{4}-\d\d-\d\d) ([\d:.]+)([+-][\d:]+)?$/.exec(text) ?? [];
  if (!day) return text;
  return time === '00:00:00' ? day : `${day}T${time}${offset.length === 3 ? `${offset}:00` : offset}`;
}

const PARSERS = new Map<number, (text: string) => ResultCell>([
  [BOOL, (text) => text === 't'],
  [TIMESTAMP, toMoment],
  [TIMESTAMPTZ, toMoment],
  ...[INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC].map((type) => [type, toNumber] as const),
]);

/** Makes every cell a JSON scalar. Arrays and intervals keep PostgreSQL's own text. */
export const CELL_TYPES: pg.CustomTypesConfig = {
  getTypeParser: (type: number) => PARSERS.get(type) ?? String,
};
