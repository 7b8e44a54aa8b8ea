import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { isStandInNationalId } from '@kutuk/locale/national-id';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { Injectable } from '@nestjs/common';
import type { CitizenValues } from '../../catalogue/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { CitizenHistoryService } from '../history/citizen-history.service.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import type { CitizenEntity } from '../record/entities/citizen.entity.js';
import { valuesOf } from '../record/present-citizen.js';
import { PeopleRepository } from './people.repository.js';
import { distinctNames, Person } from './person.js';

function isRare(word: string): boolean {
  return !isCommonGivenName(word) && !isCommonFamilyName(word) && !findProvince(word) && !findDistrict(word);
}

/** Gathers what the register knows about one person. */
@Injectable()
export class PeopleService {
  constructor(
    private readonly citizens: CitizensRepository,
    private readonly history: CitizenHistoryService,
    private readonly keyring: KeyringService,
    private readonly people: PeopleRepository,
  ) {}

  /** The record that stands for a person. One in the bin counts, because its data is still held. */
  async recordOf(tx: Transaction, id: string): Promise<CitizenEntity> {
    const row = found(await this.people.find(tx, id));
    return row.mergedInto ? this.recordOf(tx, row.mergedInto) : row;
  }

  /** The person whom these records describe together. */
  async of(tx: Transaction, records: readonly CitizenEntity[]): Promise<Person> {
    const ids: string[] = [];
    for (const { id } of records) ids.push(...(await this.citizens.lineage(tx, id)));
    const cipher = await this.keyring.cipher(tx);
    const versions = (await this.history.versions(tx, ids)).map((row) => valuesOf(row, cipher));
    const names = distinctNames(versions);

    const similarNames = [];
    for (const { given, family } of names) {
      if (given.length > 0 && family.length > 0)
        similarNames.push(...(await this.people.namesContaining(tx, [...given, ...family], ids)));
    }
    const rareWords = await this.people.unusedWords(
      tx,
      [...new Set(names.flatMap(({ given, family }) => [...given, ...family]))].filter(isRare),
      records.flatMap(({ deletedAt, nameKey }) => (deletedAt ? [] : nameKey.split(' '))),
    );
    const sharedValues = await this.sharedValues(tx, ids, versions);
    return new Person(ids, versions, { rareWords, similarNames, sharedValues });
  }

  /** The other records that hold an identity number of the person's records. Stand-ins do not count. */
  async holdersOfSameNumber(tx: Transaction, person: Person): Promise<string[]> {
    const cipher = await this.keyring.cipher(tx);
    const hashes = (await this.people.findMany(tx, person.ids))
      .flatMap((row) => valuesOf(row, cipher).nationalId ?? [])
      .filter((number) => !isStandInNationalId(number))
      .map((number) => cipher.lookupHash(number));
    return this.people.holdersOfNumbers(tx, hashes, person.ids);
  }

  private async sharedValues(
    tx: Transaction,
    ids: string[],
    versions: CitizenValues[],
  ): Promise<Set<string>> {
    const valuesIn = (field: 'nationalId' | 'phone' | 'email' | 'externalId'): string[] => [
      ...new Set(versions.flatMap((version) => version[field] ?? [])),
    ];
    const emails = valuesIn('email').map((email) => email.toLowerCase());
    const sharedEmails = await this.people.sharedValues(tx, 'email', emails, ids);
    const shared = new Set([
      ...valuesIn('email').filter((email) => sharedEmails.includes(email.toLowerCase())),
      ...(await this.people.sharedValues(tx, 'phone', valuesIn('phone'), ids)),
      ...(await this.people.sharedValues(tx, 'externalId', valuesIn('externalId'), ids)),
    ]);
    const cipher = await this.keyring.cipher(tx);
    for (const number of valuesIn('nationalId')) {
      const isShared =
        isStandInNationalId(number) ||
        (await this.people.holdersOfNumbers(tx, [cipher.lookupHash(number)], ids)).length > 0;
      if (isShared) shared.add(number);
    }
    return shared;
  }
}
