import { isDeepStrictEqual } from 'node:util';
import { isStandInNationalId } from '@kutuk/locale/national-id';
import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import {
  type CitizenField,
  derivedColumns,
  nationalIdColumns,
  type OwnField,
  type RecordValues,
  type UnreadableCells,
} from '../../catalogue/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import { MESSAGES } from '../citizens.messages.js';
import { OwnFieldsRepository } from '../own-fields/own-fields.repository.js';
import { SensitiveReadsService } from '../own-fields/sensitive-reads.service.js';
import type { CitizenDto } from './dto/citizen.dto.js';
import { type ChangeKind, CitizenEntity } from './entities/citizen.entity.js';
import { presentCitizen } from './present-citizen.js';

export interface Change {
  readonly kind: ChangeKind;
  /** Names a change that can be undone as a whole: an import, a bulk fix, a merge. */
  readonly id?: string;
}

/** A long import may have locked a record. After this time its editor gets an error instead of waiting. */
const LOCK_TIMEOUT = '3s';

/** An unreadable cell stays until its field is given another value. */
function stillUnreadable(
  before: CitizenEntity,
  after: Partial<CitizenEntity>,
  fields: readonly OwnField[],
): UnreadableCells | null {
  const left = Object.entries(before.unreadable ?? {}).filter(([key]) => {
    if (key === 'nationalId') return !after.nationalIdHash;
    const slot = fields.find((field) => field.key === key)?.slot;
    if (slot) return isDeepStrictEqual(after.custom?.[slot], before.custom?.[slot]);
    const field = key as Exclude<CitizenField, 'nationalId'>;
    return after[field] === before[field];
  });
  return left.length > 0 ? Object.fromEntries(left) : null;
}

/** Reads and writes single records, keeping derived columns and history right. Callers validate and audit. */
@Injectable()
export class CitizensRepository {
  constructor(
    private readonly keyring: KeyringService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly sensitiveReads: SensitiveReadsService,
  ) {}

  /** The live records with these ids, in the same order. */
  async findMany(tx: Transaction, ids: readonly string[]): Promise<CitizenEntity[]> {
    if (ids.length === 0) return [];
    const rows = await this.read(tx, 'id = ANY($1) AND deleted_at IS NULL', ids);
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  /** The live record with this id, or the one that it was merged into. Throws a 404 if there is none. */
  async resolve(tx: Transaction, id: string): Promise<CitizenEntity> {
    const row = found((await this.read(tx, 'id = $1', id))[0]);
    return row.mergedInto ? this.resolve(tx, row.mergedInto) : found(row.deletedAt ? null : row);
  }

  /** The ids of a record and of all that were merged into it. */
  async lineage(tx: Transaction, id: string): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `WITH RECURSIVE lineage AS (
         SELECT $1::uuid AS id UNION SELECT c.id FROM citizens c JOIN lineage l ON c.merged_into = l.id
       ) SELECT id FROM lineage`,
      [id],
    );
    return rows.map((row) => row.id);
  }

  /** Locks a record for a change. To avoid deadlocks, lock several in the order of their ids. */
  async lock(tx: Transaction, id: string, where: 'live' | 'bin' = 'live'): Promise<CitizenEntity> {
    await tx.query(`SET LOCAL lock_timeout = '${LOCK_TIMEOUT}'`);
    const deletedAt = where === 'live' ? IsNull() : Not(IsNull());
    return found(
      await tx.repository(CitizenEntity).findOne({
        where: { id, deletedAt, mergedInto: IsNull() },
        lock: { mode: 'for_no_key_update' },
      }),
    );
  }

  /** Throws a 409 if a live record outside `exceptIds` has the number, and locks the number until the commit. */
  async claimNationalId(
    tx: Transaction,
    nationalId: string,
    exceptIds: readonly string[] = [],
  ): Promise<void> {
    // A stand-in belongs to nobody, so any number of records may have it.
    if (isStandInNationalId(nationalId)) return;
    const hash = (await this.keyring.cipher(tx)).lookupHash(nationalId);
    // There is no unique index, because an import may add a second record with a number on purpose.
    await tx.lock(`national-id:${hash.toString('hex')}`);
    const findHolder = (): Promise<{ id: string }[]> =>
      tx.query('SELECT id FROM live_citizens WHERE national_id_hash = $1 AND id <> ALL($2) LIMIT 1', [
        hash,
        exceptIds,
      ]);
    if ((await tx.withoutArea(findHolder)).length === 0) return;
    const [holder] = await findHolder();
    if (!holder) throw new Problem(409, 'national_id_in_use', MESSAGES.nationalIdInUseElsewhere);
    throw new Problem(409, 'national_id_in_use', MESSAGES.nationalIdInUse, {
      extra: { citizenId: holder.id },
    });
  }

  /** The ids of the live records that already had this deleted record's number when it was deleted. */
  async holdersBeforeDelete(
    tx: Transaction,
    { nationalIdHash, deletedAt }: CitizenEntity,
  ): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      'SELECT id FROM live_citizens WHERE national_id_hash = $1 AND updated_at <= $2',
      [nationalIdHash, deletedAt],
    );
    return rows.map(({ id }) => id);
  }

  async insert(tx: Transaction, values: RecordValues): Promise<CitizenEntity> {
    const id = newId();
    const columns = await this.columnsOf(tx, values);
    await tx
      .repository(CitizenEntity)
      .insert({ id, ...columns, changeKind: 'create', changedBy: tx.actor.id });
    return tx.repository(CitizenEntity).findOneByOrFail({ id });
  }

  /** Gives a locked record new values, as a new version. */
  async setValues(
    tx: Transaction,
    row: CitizenEntity,
    values: RecordValues,
    change: Change,
  ): Promise<CitizenEntity> {
    const columns = await this.columnsOf(tx, values);
    const unreadable = stillUnreadable(row, columns, await this.ownFields.findAll(tx));
    return this.setColumns(tx, row, { ...columns, unreadable }, change);
  }

  /** Changes a locked record as a new version. It does not update derived columns; `setValues` does. */
  async setColumns(
    tx: Transaction,
    row: CitizenEntity,
    columns: Partial<CitizenEntity>,
    change: Change,
  ): Promise<CitizenEntity> {
    const changed = {
      ...columns,
      version: row.version + 1,
      updatedAt: new Date(),
      changeKind: change.kind,
      changeId: change.id ?? null,
      changedBy: tx.actor.id,
    };
    await tx.repository(CitizenEntity).update({ id: row.id }, changed);
    return { ...row, ...changed };
  }

  async present(tx: Transaction, rows: readonly CitizenEntity[]): Promise<CitizenDto[]> {
    return rows.map(await this.presenter(tx, rows));
  }

  /** A function that turns any of these rows into a reply. */
  async presenter(
    tx: Transaction,
    rows: readonly CitizenEntity[],
  ): Promise<(row: CitizenEntity) => CitizenDto> {
    const [cipher, fields] = [await this.keyring.cipher(tx), await this.ownFields.findAll(tx)];
    const sensitive = await this.ownFields.sensitiveValues(tx);
    await this.sensitiveReads.markRecords(tx, sensitive, rows);
    return (row) => presentCitizen(row, cipher, fields, sensitive);
  }

  /** These are the most frequent reads, and plain SQL is faster than TypeORM's `find`. */
  private read(tx: Transaction, condition: string, value: unknown): Promise<CitizenEntity[]> {
    return tx.query(`SELECT ${tx.selectList(CitizenEntity)} FROM citizens WHERE ${condition}`, [value]);
  }

  private async columnsOf(
    tx: Transaction,
    { nationalId, ...plain }: RecordValues,
  ): Promise<Partial<CitizenEntity>> {
    return {
      ...plain,
      ...derivedColumns(plain),
      ...nationalIdColumns(nationalId, await this.keyring.cipher(tx)),
    };
  }
}
