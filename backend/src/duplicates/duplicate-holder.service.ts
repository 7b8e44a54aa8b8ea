import { Injectable } from '@nestjs/common';
import { PeopleRepository, type Person, PersonalDataService, valuesOf } from '../citizens/index.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { DuplicateHolderRepository } from './duplicate-holder.repository.js';
import { ACCESS_FILE } from './duplicates.messages.js';
import { LookalikesService } from './pairs/lookalikes.service.js';

/**
 * Tells a resident what was decided about their records, and finds their copies for an erasure. The module's
 * tables hold ids and no values, and the database empties them of a record when it is erased.
 */
@Injectable()
export class DuplicateHolderService {
  constructor(
    private readonly keyring: KeyringService,
    private readonly lookalikes: LookalikesService,
    private readonly people: PeopleRepository,
    decisions: DuplicateHolderRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'duplicates',
      title: ACCESS_FILE.title,
      describe: async (tx, { ids }) =>
        (await decisions.decisionsAbout(tx, ids)).map(({ kind, at }) => ({
          [ACCESS_FILE.what[tx.language]]: ACCESS_FILE[kind][tx.language],
          [ACCESS_FILE.when[tx.language]]: at,
        })),
      findCopies: (tx, person) => this.findCopies(tx, person),
    });
  }

  /** Asks the matcher, because the register may never have been scanned. */
  private async findCopies(tx: Transaction, { ids }: Person): Promise<string[]> {
    const cipher = await this.keyring.cipher(tx);
    const copies: string[] = [];
    for (const own of await this.people.findMany(tx, ids)) {
      if (own.mergedInto) continue;
      for (const { row, verdict } of await this.lookalikes.find(tx, valuesOf(own, cipher), own.id)) {
        const hasSameNameAndBirth =
          row.nameKey === own.nameKey && row.birthDate !== null && row.birthDate === own.birthDate;
        if (verdict === 'likely' || hasSameNameAndBirth) copies.push(row.id);
      }
    }
    return copies;
  }
}
