import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import {
  CITIZEN_FIELDS,
  type CitizenValues,
  nameColumns,
  nationalIdColumns,
  type UnreadableCells,
} from '../../catalogue/index.js';
import { type ChangeKind, CitizenEntity } from './citizen.entity.js';
import type { CitizenDto } from './dto/citizen.dto.js';
import { presentCitizen } from './present-citizen.js';

export interface Change {
  readonly kind: ChangeKind;
  /** Names a change that can be undone as a whole: an import, a bulk fix, a merge. */
  readonly id?: string;
}

/** A long import may hold a record; its editor is told so, and not left waiting. */
const LOCK_TIMEOUT = '3s';

function stillUnreadable(
  cells: UnreadableCells | null,
  before: CitizenEntity,
  after: Partial<CitizenEntity>,
): UnreadableCells | null {
  const left = CITIZEN_FIELDS.filter((field) => {
    if (cells?.[field] === undefined) return false;
    return field === 'nationalId' ? !after.nationalIdHash : after[field] === before[field];
  });
  return left.length > 0 ? Object.fromEntries(left.map((field) => [field, cells![field]])) : null;
}

/** Reads and writes single records, keeping derived columns and history right. Callers check and audit. */
@Injectable()
export class CitizensRepository {
  constructor(private readonly keyring: KeyringService) {}

  /** The live records with these ids, in the same order. */
  async findMany(tx: Transaction, ids: readonly string[]): Promise<CitizenEntity[]> {
    if (ids.length === 0) return [];
    const rows = await this.read(tx, 'id = ANY($1) AND deleted_at IS NULL', ids);
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  /** The live record that an id leads to: its own, or the one that it was merged into. Else a 404. */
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

  /** Locks a record for a change. Lock several in the order of their ids. */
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

  /** Refuses a number that a live record has, other than the excepted ones. */
  async claimNationalId(
    tx: Transaction,
    nationalId: string,
    exceptIds: readonly string[] = [],
  ): Promise<void> {
    const hash = (await this.keyring.cipher(tx)).lookupHash(nationalId);
    // There is no unique index, because an import may add a second record with a number on purpose.
    await tx.lock(`national-id:${hash.toString('hex')}`);
    const [holder] = await tx.query<{ id: string }>(
      'SELECT id FROM live_citizens WHERE national_id_hash = $1 AND id <> ALL($2) LIMIT 1',
      [hash, exceptIds],
    );
    if (!holder) return;
    const text = {
      tr: 'Bu T.C. kimlik numarası başka bir kayıtta kullanılıyor.',
      en: 'Another record has this identity number.',
    };
    throw new Problem(409, 'national_id_in_use', text, { extra: { citizenId: holder.id } });
  }

  async insert(tx: Transaction, values: CitizenValues): Promise<CitizenEntity> {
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
    values: CitizenValues,
    change: Change,
  ): Promise<CitizenEntity> {
    const columns = await this.columnsOf(tx, values);
    return this.setColumns(
      tx,
      row,
      { ...columns, unreadable: stillUnreadable(row.unreadable, row, columns) },
      change,
    );
  }

  /** Changes columns of a locked record from which nothing is derived, as a new version. */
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
    const cipher = await this.keyring.cipher(tx);
    return rows.map((row) => presentCitizen(row, cipher));
  }

  /** In plain SQL, because these are the busiest reads and the repository's way is slower. */
  private read(tx: Transaction, condition: string, value: unknown): Promise<CitizenEntity[]> {
    return tx.query(`SELECT ${tx.selectList(CitizenEntity)} FROM citizens WHERE ${condition}`, [value]);
  }

  private async columnsOf(
    tx: Transaction,
    { nationalId, ...plain }: CitizenValues,
  ): Promise<Partial<CitizenEntity>> {
    return {
      ...plain,
      ...nameColumns(plain.givenName, plain.familyName),
      ...nationalIdColumns(nationalId, await this.keyring.cipher(tx)),
    };
  }
}
