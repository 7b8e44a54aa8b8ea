import { asStored, VALUE_COLUMNS } from './columns.js';
import type { Matching } from './matching.js';

/** A hash of all of a row's values, with these SQL expressions in place of some. */
function contentKey(row: string, replaced: Record<string, string> = {}): string {
  const values = [...VALUE_COLUMNS, 'national_id_hash'].map(
    (column) => replaced[column] ?? asStored(row, column),
  );
  return `substr(sha256(convert_to(ROW(${values.join(', ')})::text, 'UTF8')), 1, 16)`;
}

/** A row is matched by its valid number or, without one, by all of its values. */
export const ROW_KEY = `CASE WHEN b.national_id_valid THEN b.national_id_hash ELSE ${contentKey('b')} END`;

/** The records that a row can match: not those in the bin, and not those of this import (`$1`), which are repeats. */
const CAN_MATCH =
  '(c.deleted_at IS NULL OR c.merged_into IS NOT NULL) AND c.source_import_id IS DISTINCT FROM $1';

function knownSql(key: string, reason: string, from: string, where: string): string {
  return `SELECT ${key} AS key, c.id, CASE WHEN c.merged_into IS NULL THEN '${reason}' ELSE 'merged' END AS reason
    FROM ${from} WHERE ${CAN_MATCH} AND ${where}`;
}

const byNumber = (from: string): string =>
  knownSql('c.national_id_hash', 'known_number', from, 'c.national_id_valid');
/** `OFFSET 0` makes the planner look each number up in the index. */
const HOLDERS_OF_BATCH = `(SELECT DISTINCT national_id_hash AS hash FROM import_batch WHERE national_id_valid) numbers,
  LATERAL (SELECT * FROM citizens WHERE national_id_hash = hash OFFSET 0) c`;

/**
 * The keys of each row that may stand for a record. Such a row may lack the text of unreadable cells, which is
 * not exported; the extra columns that this import does not keep (`$2` names the kept); and a masked number.
 */
function contentKeys(record: string, hasMaskedNumbers: boolean): string {
  const keptExtra = `(SELECT jsonb_object_agg(key, value) FROM jsonb_each(${record}.extra) WHERE key = ANY($2))`;
  const losses = [
    ['unreadable', 'NULL::text'],
    ['extra', keptExtra],
    ...(hasMaskedNumbers ? [['national_id_hash', 'NULL::text']] : []),
  ] as [column: string, rest: string][];
  const combinations = losses.reduce<(typeof losses)[]>(
    (all, loss) => all.flatMap((one) => [one, [...one, loss]]),
    [[]],
  );
  const keys = combinations.map((lost) => {
    const conditions = lost.map(([column]) => `${record}.${column} IS NOT NULL`);
    if (!lost.some(([column]) => column === 'national_id_hash'))
      conditions.push(`${record}.national_id_valid IS NOT TRUE`);
    return `CASE WHEN ${conditions.join(' AND ')} THEN ${contentKey(record, Object.fromEntries(lost))} END`;
  });
  return `unnest(array_remove(ARRAY[${keys.join(', ')}], NULL))`;
}

/** The keys by which rows without a valid number find their records. */
export function contentKeysSql(hasMaskedNumbers: boolean): string {
  const mayBeMeant = hasMaskedNumbers ? 'true' : 'c.national_id_valid IS NOT TRUE';
  // A record that was corrected since still matches the row that made it.
  const corrected = knownSql(
    contentKeys('first', false),
    'edited_since',
    'citizen_versions v JOIN citizens c ON c.id = v.citizen_id, jsonb_populate_record(NULL::citizens, v.snapshot) first',
    `v.version = 1 AND v.change_id IS NOT NULL AND NOT v.snapshot @> '{"national_id_valid": true}'`,
  );
  return `${knownSql(contentKeys('c', hasMaskedNumbers), 'same_record', 'citizens c', mayBeMeant)} UNION ALL ${corrected}`;
}

/** The keys of the records that hold a valid number: all of them, or in a large register the batch's only. */
export function numberKeysSql({ isRegisterLarge }: Matching): string {
  return byNumber(isRegisterLarge ? HOLDERS_OF_BATCH : 'citizens c');
}
