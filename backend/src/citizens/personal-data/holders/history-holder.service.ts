import { Injectable } from '@nestjs/common';
import { KeyringService } from '../../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../../platform/database/transaction.js';
import type { Span } from '../mentions/span.js';
import { strikeOut } from '../mentions/strike-out.js';
import type { Person } from '../person.js';
import type { Passage } from '../personal-data-holder.js';
import { HOLDER_TITLES } from '../personal-data.messages.js';
import { PersonalDataService } from '../personal-data.service.js';
import { HistoryHolderRepository } from './history-holder.repository.js';
import { isFreeText, NAME, textsOf, withStruckText } from './snapshot-texts.js';

/** Erases the person's history, and finds them in other records' fields and earlier versions. */
@Injectable()
export class HistoryHolderService {
  constructor(
    private readonly history: HistoryHolderRepository,
    private readonly keyring: KeyringService,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'history',
      title: HOLDER_TITLES.history,
      mentions: {
        find: (tx, person) => this.find(tx, person),
        strike: (tx, passage, spans) => this.strike(tx, passage, spans),
      },
      erase: (tx, { ids }) => history.deleteOf(tx, ids),
    });
  }

  private async find(tx: Transaction, person: Person): Promise<Passage[]> {
    const cipher = await this.keyring.cipher(tx);
    const hashes = person.versions.flatMap(({ nationalId }) =>
      nationalId ? `\\x${cipher.lookupHash(nationalId).toString('hex')}` : [],
    );
    return (await this.history.findSnapshots(tx, person, hashes)).flatMap(({ id, current, earlier }) => {
      const currentTexts = textsOf(current, cipher);
      return [...(earlier ? textsOf(earlier, cipher) : currentTexts)].flatMap(([field, text]): Passage[] => {
        const isCurrent = currentTexts.get(field) === text;
        if (isCurrent && !isFreeText(field)) return [];
        // Someone who kept their given name may well have had this family name before.
        const mayBeTheirs = isCurrent || (field === NAME && earlier?.given_name === current.given_name);
        const kind = isCurrent ? 'field' : 'history';
        return [{ kind, rowId: id, field, text, citizenId: id, mayBeTheirs, ignoresLoneWords: true }];
      });
    });
  }

  /** Changes every version that has the text, so that neither the history nor an undo brings it back. */
  private async strike(tx: Transaction, passage: Passage, spans: readonly Span[]): Promise<boolean> {
    const { kind, rowId: id, field = '', text } = passage;
    const cipher = await this.keyring.cipher(tx);
    const struck = strikeOut(text, spans);
    const current = await this.history.lockCurrent(tx, id);
    if (!current || (textsOf(current, cipher).get(field) === text) !== (kind === 'field')) return false;
    if (kind === 'field') await this.history.updateCurrent(tx, id, withStruckText(current, field, struck));
    for (const { version, snapshot } of await this.history.listEarlier(tx, id)) {
      if (textsOf(snapshot, cipher).get(field) === text)
        await this.history.updateEarlier(tx, id, version, withStruckText(snapshot, field, struck));
    }
    return true;
  }
}
