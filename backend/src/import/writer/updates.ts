import { newVersionSql } from '../../citizens/index.js';
import { FIELDS, nameColumns } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { OnExisting, ReportProgress } from '../import-types.js';
import { dropAtCommit, idChunks } from './bulk-sql.js';
import { PLAIN_COLUMNS, PLAIN_FIELDS, VALUE_COLUMNS } from './columns.js';
import { type Matching, targetsSql } from './matching.js';

export type UpdateMode = Extract<OnExisting, 'update' | 'fill'>;

// In this file's SQL, `c` is a record, and `m` a row that matched it or several such rows combined.

function mergedValue(column: string, mode: UpdateMode): string {
  return mode === 'update' ? `coalesce(m.${column}, c.${column})` : `coalesce(c.${column}, m.${column})`;
}

function fieldsWhere(condition: (column: string) => string): string {
  const cases = PLAIN_FIELDS.map(
    (field) => `CASE WHEN ${condition(FIELDS[field].column)} THEN '${field}' END`,
  );
  return `array_remove(ARRAY[${cases.join(', ')}], NULL)`;
}

/** The record's `VALUE_COLUMNS` with the row's values in them. */
function mergedSql(mode: UpdateMode): string {
  const preferring = (row: string, record: string): string => {
    const [loser, winner] = mode === 'update' ? [record, row] : [row, record];
    return `nullif(coalesce(${loser}, '{}') || coalesce(${winner}, '{}'), '{}')`;
  };
  const eitherHas = (column: string): string => `m.${column} IS NOT NULL OR c.${column} IS NOT NULL`;
  // The text of an unreadable cell is kept only for as long as its field has nothing better.
  const unreadable = preferring(
    `m.unreadable - ${fieldsWhere((column) => `${mergedValue(column, mode)} IS NOT NULL`)}`,
    `c.unreadable - ${fieldsWhere((column) => `${mergedValue(column, mode)} IS DISTINCT FROM c.${column}`)}`,
  );
  return [
    ...PLAIN_COLUMNS.map((column) => mergedValue(column, mode)),
    `CASE WHEN ${eitherHas('extra')} THEN ${preferring('m.extra', 'c.extra')} END`,
    `CASE WHEN ${eitherHas('unreadable')} THEN ${unreadable} END`,
  ].join(', ');
}

function changesRecord(mode: UpdateMode): string {
  return `(${mergedSql(mode)}) IS DISTINCT FROM (${VALUE_COLUMNS.map((column) => `c.${column}`).join(', ')})`;
}

/** Of several rows for one record, the last value wins an update and the first fills a gap. */
function combinedSql(mode: UpdateMode): string {
  const [best, worst] = mode === 'update' ? ['DESC', 'ASC'] : ['ASC', 'DESC'];
  return [
    ...PLAIN_COLUMNS.map(
      (column) =>
        `(array_agg(${column} ORDER BY source_line ${best}) FILTER (WHERE ${column} IS NOT NULL))[1] AS ${column}`,
    ),
    ...['extra', 'unreadable'].map(
      (column) => `jsonb_merge(${column} ORDER BY source_line ${worst}) AS ${column}`,
    ),
  ].join(', ');
}

/** Selects each of the `records` that the matched rows change, their combined values, and the `lines` that do. */
export function changesSql(mode: UpdateMode, records: string): string {
  return `
    WITH differing AS MATERIALIZED (
      SELECT m.target, array_agg(m.source_line) AS lines
      FROM import_matched m JOIN ${records} c ON c.id = m.target
      WHERE m.national_id_valid AND ${changesRecord(mode)} GROUP BY m.target
    ), combined AS MATERIALIZED (
      SELECT target, ${combinedSql(mode)} FROM import_matched
      WHERE national_id_valid AND target IN (SELECT target FROM differing) GROUP BY target
    )
    SELECT m.*, d.lines FROM combined m JOIN differing d USING (target) JOIN ${records} c ON c.id = m.target
    WHERE ${changesRecord(mode)}`;
}

const IN_CHUNK = 'c.id = m.target AND c.id = ANY($1) AND m.target = ANY($1) AND c.deleted_at IS NULL';

/** A row may give one name and its record the other, so the keys of a changed name are made here. */
async function renamedKeys(tx: Transaction, mode: UpdateMode, ids: string[]): Promise<object[]> {
  const [given, family] = [mergedValue('given_name', mode), mergedValue('family_name', mode)];
  const renamed = await tx.query<{ id: string; given: string | null; family: string | null }>(
    `SELECT c.id, ${given} AS given, ${family} AS family FROM citizens c, import_changes m
     WHERE ${IN_CHUNK} AND (${given}, ${family}) IS DISTINCT FROM (c.given_name, c.family_name)`,
    [ids],
  );
  return renamed.map((row) => ({ id: row.id, ...nameColumns(row.given, row.family) }));
}

/** Gives each record that the matched rows change one new version. Leaves the changes in `import_changes`. */
export async function applyUpdates(
  tx: Transaction,
  matching: Matching,
  mode: UpdateMode,
  report: ReportProgress,
): Promise<void> {
  report('updating', 0, 0);
  await tx.query(dropAtCommit('import_changes', changesSql(mode, targetsSql(matching))));
  await tx.query('CREATE INDEX ON import_changes (target); ANALYZE import_changes');
  const { total } = await tx.queryOne<{ total: number }>('SELECT count(*) AS total FROM import_changes');
  let done = 0;
  for await (const ids of idChunks(tx, 'SELECT target AS id FROM import_changes ORDER BY target')) {
    await tx.query(
      'SELECT count(*) FROM (SELECT FROM citizens WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE) c',
      [ids],
    );
    await tx.query(
      `UPDATE citizens c SET (${VALUE_COLUMNS.join(', ')}) = (${mergedSql(mode)}),
         name_key = coalesce(n."nameKey", c.name_key), family_sort = coalesce(n."familySort", c.family_sort),
         given_sort = coalesce(n."givenSort", c.given_sort), ${newVersionSql(`'import'`, '$3', '$4')}
       FROM import_changes m
       LEFT JOIN json_to_recordset($2) n (id uuid, "nameKey" text, "familySort" text, "givenSort" text) ON n.id = m.target
       WHERE ${IN_CHUNK}`,
      [ids, JSON.stringify(await renamedKeys(tx, mode, ids)), matching.importId, tx.actor.id],
    );
    done += ids.length;
    report('updating', done, done / total);
  }
}
