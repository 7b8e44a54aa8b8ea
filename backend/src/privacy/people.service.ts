import { Injectable } from '@nestjs/common';
import {
  CitizenEntity,
  CitizenHistoryService,
  CitizensRepository,
  Person,
  valuesOf,
} from '../citizens/index.js';
import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { found } from '../platform/http/problem.js';

function isRare(word: string): boolean {
  return !isCommonGivenName(word) && !isCommonFamilyName(word) && !findProvince(word) && !findDistrict(word);
}

/** The record that stands for a person. Unlike elsewhere, one in the bin counts: its data is still held. */
export async function recordOf(tx: Transaction, id: string): Promise<CitizenEntity> {
  const row = found(await tx.repository(CitizenEntity).findOneBy({ id }));
  return row.mergedInto ? recordOf(tx, row.mergedInto) : row;
}

@Injectable()
export class PeopleService {
  constructor(
    private readonly history: CitizenHistoryService,
    private readonly keyring: KeyringService,
    private readonly store: CitizensRepository,
  ) {}

  async of(tx: Transaction, record: CitizenEntity): Promise<Person> {
    const ids = await this.store.lineage(tx, record.id);
    const versions = await this.history.versions(tx, ids);
    const cipher = await this.keyring.cipher(tx);
    const words = [...new Set(versions.flatMap(({ nameKey }) => nameKey.split(' ')))].filter(isRare);
    const ownWords = await tx.query<{ word: string }>(
      `SELECT word FROM unnest($1::text[]) word
       WHERE coalesce((SELECT sum(n) FROM register_tallies WHERE dimension = 'name' AND key = word), 0)
         <= cardinality(array_positions($2::text[], word))`,
      [words, record.deletedAt ? [] : record.nameKey.split(' ')],
    );
    const importIds = versions.flatMap((row) => [
      row.sourceImportId,
      row.changeKind === 'import' ? row.changeId : null,
    ]);
    return new Person(
      ids,
      versions.map((row) => valuesOf(row, cipher)),
      ownWords.map(({ word }) => word),
      [...new Set(importIds.filter((id) => id !== null))],
    );
  }
}
