import { Injectable } from '@nestjs/common';
import { DERIVED_COLUMNS, derivedColumns, SOURCE_FIELDS, type StoredValue } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type SourceRow, SOURCES } from '../derived/derived-columns-sql.js';
import { newVersionSql } from '../history/citizen-versions.repository.js';
import type { Change } from '../record/citizens.repository.js';
import { TalliesRepository } from '../statistics/tallies.repository.js';
import { assignmentsSql, type NewValues, wouldChangeSql } from './new-values-sql.js';

/** A place in a record's JSON: an extra column by its name, or an own field's value by its slot. */
export interface ValuePlace {
  readonly column: 'extra' | 'custom';
  readonly name: string;
}

/** What a record holds for an own field: a value, the text of a cell that does not fit, both or neither. */
export interface OwnContent {
  readonly value: StoredValue | null;
  readonly unreadable: string | null;
}

/** Looking each record up in one JSON object needs no join, which the planner could get badly wrong. */
const ofRecordSql = (byId: Iterable<readonly [string, object]>, sql: SqlParameters): string =>
  `(${sql.add(JSON.stringify(Object.fromEntries(byId)))}::jsonb -> c.id::text)`;

/** Gives many records a new version in one statement. Each method returns how many it wrote. */
@Injectable()
export class BulkWritesRepository {
  constructor(private readonly tallies: TalliesRepository) {}

  /** Skips the records that have the values already, and those that have left the register. */
  async setValues(tx: Transaction, editId: string, ids: string[], values: NewValues): Promise<number> {
    const sql = new SqlParameters();
    const assignments = [...assignmentsSql(values, sql), ...(await this.derivedSql(tx, ids, values, sql))];
    const condition = `c.deleted_at IS NULL AND ${wouldChangeSql(values, sql)}`;
    return this.update(tx, { kind: 'fix', id: editId }, ids, { assignments, condition, sql });
  }

  moveToBin(tx: Transaction, editId: string, ids: string[]): Promise<number> {
    const sql = new SqlParameters();
    // The bin's cursor holds milliseconds, so the time must not be the database's finer one.
    const assignments = [`deleted_at = ${sql.add(new Date())}`];
    const condition = 'c.deleted_at IS NULL';
    return this.update(tx, { kind: 'delete', id: editId }, ids, { assignments, condition, sql });
  }

  /** Gives each record `c` the household that the SQL selects, unless it has got one meanwhile. */
  async giveHouseholds(
    tx: Transaction,
    editId: string,
    ids: string[],
    householdSql: string,
  ): Promise<number> {
    const assignments = [`household_id = ${householdSql}`];
    const condition = 'c.deleted_at IS NULL AND c.household_id IS NULL';
    // This switches off the triggers that follow a record's fields, one of which would have marked the change.
    await tx.query('SET LOCAL kutuk.households_only = on');
    const written = await this.update(tx, { kind: 'fix', id: editId }, ids, {
      assignments,
      condition,
      sql: new SqlParameters(),
    });
    await tx.query('SET LOCAL kutuk.households_only = off');
    await this.tallies.advanceVersion(tx);
    return written;
  }

  /** Empties `from` in these locked records, and gives each its content in the own field `to`. */
  moveValues(
    tx: Transaction,
    change: Change,
    { from, to }: { from: ValuePlace; to: { key: string; slot: string } },
    contents: ReadonlyMap<string, OwnContent>,
  ): Promise<number> {
    const sql = new SqlParameters();
    const patches = ofRecordSql(
      [...contents].map(([id, { value, unreadable }]) => [
        id,
        {
          custom: { ...(from.column === 'custom' && { [from.name]: null }), [to.slot]: value },
          unreadable: { [to.key]: unreadable },
        },
      ]),
      sql,
    );
    const assignments = ['custom', 'unreadable'].map(
      (column) =>
        `${column} = nullif(jsonb_strip_nulls(coalesce(c.${column}, '{}') || (${patches} -> '${column}')), '{}')`,
    );
    if (from.column === 'extra')
      assignments.push(`extra = nullif(c.extra - ${sql.add(from.name)}::text, '{}')`);
    return this.update(tx, change, [...contents.keys()], { assignments, condition: 'true', sql });
  }

  /** Derived columns are computed in code, from the new values and each record's other ones. */
  private async derivedSql(
    tx: Transaction,
    ids: string[],
    { builtIn }: NewValues,
    sql: SqlParameters,
  ): Promise<string[]> {
    if (!SOURCE_FIELDS.some((field) => field in builtIn)) return [];
    const rows = await tx.query<SourceRow>(
      `SELECT ${SOURCES} FROM citizens WHERE id = ANY($1) FOR NO KEY UPDATE`,
      [ids],
    );
    const derived = ofRecordSql(
      rows.map((row) => [row.id, derivedColumns({ ...row, ...builtIn })]),
      sql,
    );
    return DERIVED_COLUMNS.map(({ key, column, type }) => `${column} = (${derived} ->> '${key}')::${type}`);
  }

  private update(
    tx: Transaction,
    { kind, id }: Change,
    ids: string[],
    { assignments, condition, sql }: { assignments: string[]; condition: string; sql: SqlParameters },
  ): Promise<number> {
    return tx.execute(
      `UPDATE citizens c SET ${assignments.join(', ')}, ${newVersionSql(sql.add(kind), sql.add(id ?? null), sql.add(tx.actor.id))}
       WHERE c.id = ANY(${sql.add(ids)}) AND ${condition}`,
      sql.values,
    );
  }
}
