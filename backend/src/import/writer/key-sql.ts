import type { OwnTarget } from '../own-fields/own-columns.js';
import { asStored, VALUE_COLUMNS } from './columns.js';
import { exportKeysSql } from './export-key.js';
import type { Matching } from './matching.js';
import { ownValueSql } from './own-sql.js';

/** A household's id is new in each import, and own values are compared field by field. */
const COMPARED_COLUMNS = [
  ...VALUE_COLUMNS.filter((column) => column !== 'custom' && column !== 'household_id'),
  'national_id_hash',
];

const hashSql = (values: string[]): string =>
  `substr(sha256(convert_to(ROW(${values.join(', ')})::text, 'UTF8')), 1, 16)`;

/** A hash of a row's values, with these SQL expressions in place of some, and of those own values that the file gives. */
function contentKey(row: string, ownValues: string[], replaced: Record<string, string> = {}): string {
  const values = COMPARED_COLUMNS.map((column) => replaced[column] ?? asStored(row, column));
  return hashSql([...values, ...ownValues]);
}

const ownValuesOf = (row: string, ownFields: OwnTarget[]): string[] =>
  ownFields.map((field) => ownValueSql(row, field));

/** An export's texts are not compared, because the importer may clean or mask them. */
const exactFields = (ownFields: OwnTarget[]): OwnTarget[] => ownFields.filter(({ type }) => type !== 'text');

function withOwnValues(exportKey: string, ownValues: string[]): string {
  return ownValues.length === 0 ? exportKey : `(${exportKey} || ${hashSql(ownValues)})`;
}

/**
 * The keys by which the row `b` is looked up: its number if that identifies it, or else all of its values.
 * It also finds a record that has none of its own values, so that a file whose fields came later doubles nobody.
 */
export function rowKeysSql({ isExport, ownFields }: Matching): string {
  const keysWith = (valuesOf: (fields: OwnTarget[]) => string[], replaced = {}): string[] => [
    `CASE WHEN b.number_identifies THEN b.national_id_hash ELSE ${contentKey('b', valuesOf(ownFields), replaced)} END`,
    ...(isExport ? [withOwnValues('b.export_key', valuesOf(exactFields(ownFields)))] : []),
  ];
  const keys = keysWith((fields) => ownValuesOf('b', fields));
  if (ownFields.length > 0) {
    const unreadable = `nullif(b.unreadable - '{${ownFields.map(({ key }) => key).join(',')}}'::text[], '{}')`;
    keys.push(...keysWith((fields) => fields.map(() => 'NULL::jsonb'), { unreadable }));
  }
  return keys.join(', ');
}

/** Whether a record has no number that identifies it. `$3` holds the hashes of the stand-ins. */
const isNumberless = (record: string): string =>
  `(${record}.national_id_valid IS NOT TRUE OR ${record}.national_id_hash = ANY($3))`;

/** The records that a row can match: not those in the bin, and not those of this import (`$1`), which are repeats. */
export const CAN_MATCH =
  '(c.deleted_at IS NULL OR c.merged_into IS NOT NULL) AND c.source_import_id IS DISTINCT FROM $1';

const reasonSql = (reason: string): string =>
  `CASE WHEN c.merged_into IS NULL THEN '${reason}' ELSE 'merged' END`;

function knownSql(keys: string[], reason: string, from: string, where: string): string {
  return `SELECT unnest(array_remove(ARRAY[${keys.join(', ')}], NULL)) AS key, c.id, ${reasonSql(reason)} AS reason
    FROM ${from} WHERE ${CAN_MATCH} AND ${where}`;
}

/** `OFFSET 0` makes the planner look each number up in the index. */
const HOLDERS_OF_BATCH = `(SELECT DISTINCT national_id_hash AS hash FROM import_batch WHERE number_identifies) numbers,
  LATERAL (SELECT * FROM citizens WHERE national_id_hash = hash OFFSET 0) c`;

/**
 * The keys of each row that may stand for a record. Such a row may lack the text of unreadable cells, which is
 * not exported; the extra columns that this import does not keep (`$2` names the kept); and a masked number.
 */
function contentKeys(record: string, ownFields: OwnTarget[], hasMaskedNumbers: boolean): string[] {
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
  return combinations.map((lost) => {
    const conditions = lost.map(([column]) => `${record}.${column} IS NOT NULL`);
    if (!lost.some(([column]) => column === 'national_id_hash')) conditions.push(isNumberless(record));
    return `CASE WHEN ${conditions.join(' AND ')} THEN ${contentKey(record, ownValuesOf(record, ownFields), Object.fromEntries(lost))} END`;
  });
}

/** The keys by which rows without an identifying number find their records, with one record for each key. */
export function contentKeysSql({ isExport, ownFields }: Matching, hasMaskedNumbers: boolean): string {
  const exported = isExport
    ? exportKeysSql(isNumberless('c'), hasMaskedNumbers ? 'c.national_id_hash IS NOT NULL' : 'false')
    : [];
  const current = knownSql(
    [
      ...contentKeys('c', ownFields, hasMaskedNumbers),
      ...exported.map((key) => withOwnValues(key, ownValuesOf('c', exactFields(ownFields)))),
    ],
    'same_record',
    'citizens c',
    hasMaskedNumbers ? 'true' : isNumberless('c'),
  );
  // A record that was corrected since still matches the row that made it.
  const corrected = knownSql(
    contentKeys('first', ownFields, false),
    'edited_since',
    'citizen_versions v JOIN citizens c ON c.id = v.citizen_id, jsonb_populate_record(NULL::citizens, v.snapshot) first',
    `v.version = 1 AND v.change_id IS NOT NULL
     AND (NOT v.snapshot @> '{"national_id_valid": true}' OR (v.snapshot ->> 'national_id_hash')::bytea = ANY($3))`,
  );
  return `SELECT DISTINCT ON (key) key, id, reason FROM (${current} UNION ALL ${corrected}) r
    ORDER BY key, reason IN ('merged', 'edited_since'), id`;
}

/**
 * The valid numbers of the register, or in a large one those of the batch, with one holder each.
 * Any holder will do, because the rows of a number that `is_shared` are compared with all of them later.
 */
export function numberKeysSql({ isRegisterLarge }: Matching): string {
  return `SELECT DISTINCT ON (c.national_id_hash) c.national_id_hash, c.id, ${reasonSql('known_number')},
      c.given_name, c.birth_date, c.gender, count(*) OVER (PARTITION BY c.national_id_hash) > 1
    FROM ${isRegisterLarge ? HOLDERS_OF_BATCH : 'citizens c'} WHERE ${CAN_MATCH} AND c.national_id_valid`;
}
