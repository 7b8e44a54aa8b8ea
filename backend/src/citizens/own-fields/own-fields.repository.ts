import { Injectable } from '@nestjs/common';
import { type OwnField, SensitiveValues } from '../../catalogue/index.js';
import { seesSensitive } from '../../platform/access/limit.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { TalliesRepository } from '../statistics/tallies.repository.js';
import { OwnFieldEntity } from './entities/own-field.entity.js';

const SLOTS_LOCK = 'own-field-slots';
const LOCK_TIMEOUT = '3s';

@Injectable()
export class OwnFieldsRepository {
  /** Most requests need the fields several times, so each transaction reads them once. */
  private readonly read = new WeakMap<Transaction, readonly OwnField[]>();

  constructor(private readonly tallies: TalliesRepository) {}

  /** The fields that the actor may see in their order, retired ones included. A value is shown only through its field. */
  async findAll(tx: Transaction): Promise<readonly OwnField[]> {
    const fields = await this.findWithWithheld(tx);
    return seesSensitive(tx) ? fields : fields.filter(({ sensitive }) => !sensitive);
  }

  async sensitiveValues(tx: Transaction): Promise<SensitiveValues> {
    return new SensitiveValues(await this.findWithWithheld(tx), !seesSensitive(tx));
  }

  /** For work whose result the actor does not see, such as the audit trail and the choice of a free slot. */
  async findWithWithheld(tx: Transaction): Promise<readonly OwnField[]> {
    let fields = this.read.get(tx);
    if (!fields) {
      fields = await tx.query<OwnField>(
        `SELECT ${tx.selectList(OwnFieldEntity)} FROM own_fields ORDER BY position, id`,
      );
      this.read.set(tx, fields);
    }
    return fields;
  }

  /** Reads the fields afresh, and keeps others from changing them until the transaction ends. */
  async lockAll(tx: Transaction): Promise<readonly OwnField[]> {
    await tx.lock('own-fields');
    this.read.delete(tx);
    return this.findAll(tx);
  }

  /** Like `lockAll`, for a change of type. It also waits for those who are writing own values, and keeps new ones out. */
  async lockSlots(tx: Transaction): Promise<readonly OwnField[]> {
    await tx.lock(SLOTS_LOCK);
    return this.lockAll(tx);
  }

  /**
   * Keeps every field in its slot until the transaction ends, so that no value is written where a change of type has
   * already passed. Call it before locking a record. A bulk change need not, because it takes turns with type changes.
   */
  async holdSlots(tx: Transaction): Promise<void> {
    await tx.query(`SET LOCAL lock_timeout = '${LOCK_TIMEOUT}'`);
    await tx.lock(SLOTS_LOCK, 'shared');
    this.read.delete(tx);
  }

  async insert(tx: Transaction, field: OwnField): Promise<void> {
    await tx.repository(OwnFieldEntity).insert({ ...field });
    await this.markChanged(tx);
  }

  async update(tx: Transaction, id: string, columns: Partial<OwnField>): Promise<void> {
    await tx.repository(OwnFieldEntity).update({ id }, columns);
    await this.markChanged(tx);
  }

  async setOrder(tx: Transaction, ids: readonly string[]): Promise<void> {
    await tx.query('UPDATE own_fields SET position = array_position($1::uuid[], id) WHERE id = ANY($1)', [
      ids,
    ]);
    await this.markChanged(tx);
  }

  /** Cached results hold labels and depend on choices, and the register's version is part of their keys. */
  private async markChanged(tx: Transaction): Promise<void> {
    this.read.delete(tx);
    await this.tallies.advanceVersion(tx);
  }
}
