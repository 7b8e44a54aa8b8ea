import { foldedWords } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { type CitizenField, FIELDS } from '../catalogue/index.js';
import { type Person, PersonalDataService, strikeOut } from '../citizens/index.js';
import { CheckedFilesService, type ListedTable, lineName } from '../import/index.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import type { TenantCipher } from '../platform/crypto/tenant-cipher.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { RowContent } from './check-types.js';
import { HEADERS } from './checks.messages.js';
import { ChecksRepository } from './checks.repository.js';
import { ChecksService } from './checks.service.js';
import { CheckRowsRepository, type StoredRow } from './rows/check-rows.repository.js';
import { contentOf, shownValues } from './rows/present-row.js';

const wordsOf = (...names: (string | null | undefined)[]): string =>
  foldedWords(names.join(' ')).sort().join(' ');

/** A row that was found as another resident is that resident's, unless it names the person beyond doubt. */
function mayHold(
  person: Person,
  { citizenId }: StoredRow,
  { cells, values, candidates }: RowContent,
): boolean {
  if (citizenId && person.ids.includes(citizenId)) return true;
  const spans = person.findIn(cells.join(' | '));
  if (spans.some(({ certain }) => certain)) return true;
  if (citizenId) return false;
  const name = wordsOf(values?.givenName, values?.familyName);
  return (
    candidates.some(({ id }) => person.ids.includes(id)) ||
    spans.some(({ type }) => type === 'name') ||
    (name !== '' &&
      person.versions.some(({ givenName, familyName }) => wordsOf(givenName, familyName) === name))
  );
}

/** Access, erasure and retention for checks. The importer sees to the files that have not been read yet. */
@Injectable()
export class CheckHolderService {
  constructor(
    private readonly files: CheckedFilesService,
    private readonly keyring: KeyringService,
    private readonly rows: CheckRowsRepository,
    private readonly store: ChecksRepository,
    checks: ChecksService,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'checks',
      title: HEADERS.title,
      describe: (tx, person) => this.describe(tx, person),
      erase: (tx, person) => this.erase(tx, person),
      retention: {
        category: 'uploads',
        dispose: async (tx, before) => {
          const ids = await store.idsBefore(tx, before);
          await checks.remove(tx, ids);
          return ids.length;
        },
      },
    });
  }

  /** Only the mapped values are given, because the other cells may be about someone else. */
  private async describe(tx: Transaction, { ids }: Person): Promise<Record<string, unknown>[]> {
    const { language } = tx;
    const cipher = await this.keyring.cipher(tx);
    const checks = new Map((await this.store.finished(tx)).map((check) => [check.id, check]));
    return (await this.rows.foundAs(tx, ids)).map((row) => ({
      [HEADERS.date[language]]: checks.get(row.checkId)?.createdAt,
      [HEADERS.file[language]]: checks.get(row.checkId)?.fileName,
      [HEADERS.line[language]]: lineName(row.line, language),
      ...Object.fromEntries(
        Object.entries(shownValues(contentOf(row, cipher))).map(([field, value]) => [
          FIELDS[field as CitizenField].label[language],
          value,
        ]),
      ),
    }));
  }

  /** The rows are encrypted, so each is opened and read. An erased row keeps its line, and says why it is empty. */
  private async erase(tx: Transaction, person: Person): Promise<number> {
    await this.files.holdOpen(tx);
    const cipher = await this.keyring.cipher(tx);
    let erased = 0;
    for (const { id, tableSealed } of await this.store.finished(tx)) {
      await this.eraseHeaders(tx, person, id, tableSealed, cipher);
      for (
        let rows = await this.rows.after(tx, id);
        rows.length > 0;
        rows = await this.rows.after(tx, id, rows.at(-1)!.line)
      ) {
        const lines = rows
          .filter((row) => row.sealed && mayHold(person, row, contentOf(row, cipher)))
          .map(({ line }) => line);
        if (lines.length > 0) erased += await this.rows.erase(tx, id, lines);
      }
    }
    return erased;
  }

  private async eraseHeaders(
    tx: Transaction,
    person: Person,
    id: string,
    sealed: Buffer,
    cipher: TenantCipher,
  ): Promise<void> {
    const table = JSON.parse(cipher.openText(sealed)) as ListedTable;
    const headers = table.headers.map((header) => strikeOut(header, person.findIn(header)));
    if (headers.join() === table.headers.join()) return;
    await this.store.setTable(tx, id, cipher.seal(JSON.stringify({ ...table, headers })));
  }
}
