import { Injectable } from '@nestjs/common';
import type { OwnField } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { TalliesRepository } from '../statistics/tallies.repository.js';
import { OwnFieldEntity } from './entities/own-field.entity.js';

@Injectable()
export class OwnFieldsRepository {
  /** Most requests need the fields several times, so each transaction reads them once. */
  private readonly read = new WeakMap<Transaction, readonly OwnField[]>();

  constructor(private readonly tallies: TalliesRepository) {}

  /** The tenant's fields in their order, retired ones included. */
  async findAll(tx: Transaction): Promise<readonly OwnField[]> {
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
