import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { OwnFieldsRepository } from './own-fields.repository.js';
import { type OwnPatch, readOwnPatch } from './own-patch.js';

@Injectable()
export class OwnValuesService {
  constructor(private readonly fields: OwnFieldsRepository) {}

  /**
   * Checks own values that are meant for many records, and returns them by slot, as the `custom` column has them.
   * `path` is their place in the request, such as `set.custom`.
   */
  async checkPatch(
    tx: Transaction,
    custom: Readonly<Record<string, unknown>>,
    path: string,
  ): Promise<OwnPatch> {
    return readOwnPatch(await this.fields.findAll(tx), custom, path);
  }
}
