import { Injectable } from '@nestjs/common';
import {
  MENTION_KINDS,
  PeopleRepository,
  type Person,
  type PersonalDataHolder,
  PersonalDataService,
} from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { PROBLEMS } from '../privacy.messages.js';
import { type Mention, mentionsIn } from './mentions.js';

export interface FoundMention extends Mention {
  readonly holder: PersonalDataHolder;
  readonly onLegalHold: boolean;
}

export const stalePreview = (): Problem => new Problem(409, 'stale_preview', PROBLEMS.stalePreview);

/** Finds and strikes out mentions of a person, through the features that hold the texts. */
@Injectable()
export class MentionsService {
  constructor(
    private readonly people: PeopleRepository,
    private readonly personalData: PersonalDataService,
  ) {}

  /** The certain ones come first. */
  async find(tx: Transaction, person: Person): Promise<FoundMention[]> {
    const mentions = [];
    for (const holder of this.personalData.holders) {
      const passages = (await holder.mentions?.find(tx, person)) ?? [];
      for (const mention of mentionsIn(passages, person)) mentions.push({ ...mention, holder });
    }
    const owners = new Set(mentions.flatMap(({ passage }) => passage.citizenId ?? []));
    const held = await this.people.heldAmong(tx, [...owners]);
    const rank = ({ passage }: Mention): number => MENTION_KINDS.indexOf(passage.kind);
    return mentions
      .map((mention) => ({ ...mention, onLegalHold: held.has(mention.passage.citizenId ?? '') }))
      .sort((a, b) => Number(b.certain) - Number(a.certain) || rank(a) - rank(b));
  }

  /** Returns how many texts each holder changed. */
  async strike(tx: Transaction, mentions: readonly FoundMention[]): Promise<Record<string, number>> {
    const byText = new Map<string, FoundMention[]>();
    for (const mention of mentions) {
      const { kind, rowId, field, text } = mention.passage;
      const key = JSON.stringify([kind, rowId, field, text]);
      byText.set(key, [...(byText.get(key) ?? []), mention]);
    }
    const counts: Record<string, number> = {};
    for (const ofText of byText.values()) {
      const { holder, passage } = ofText[0]!;
      const spans = ofText.map(({ span }) => span);
      if (!(await holder.mentions?.strike(tx, passage, spans))) throw stalePreview();
      counts[holder.name] = (counts[holder.name] ?? 0) + 1;
    }
    return counts;
  }
}
