import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  applyPatch,
  type CitizenEntity,
  CitizensRepository,
  NO_VALUES,
  TalliesService,
  valuesOf,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { DUPLICATE_SHOWN } from '../duplicates.events.js';
import { findForEach, type Knowledge, type OutsideList } from '../matching/find-duplicates.js';
import type { Match } from '../matching/judge.js';
import { type MatchValues, RecordTable } from '../matching/record-table.js';
import { probabilityOf } from '../matching/scorer.js';
import { ScansRepository } from '../scans/scans.repository.js';
import { CandidatesRepository, type Depth } from './candidates.repository.js';
import { DismissalsRepository } from './dismissals.repository.js';
import type { DuplicateCheckDto, LookalikesDto } from './dto/lookalikes.dto.js';

const MAX_SHOWN = 5;
/** A batch is judged without a pause, so it is small enough not to keep requests waiting. */
const BATCH_SIZE = 250;
/** A thorough search costs in proportion to the people sought times the records of the register. */
const MAX_THOROUGH_WORK = 300_000_000;

export interface Sought {
  values: MatchValues;
  /** The record that holds these values, if one does. It is left out, and so are those dismissed against it. */
  ownId?: string;
}

export interface Lookalike extends Omit<Match, 'a' | 'b'> {
  row: CitizenEntity;
  score: number;
}

/** Finds the records that look like given people, without reading the whole register. */
@Injectable()
export class LookalikesService {
  constructor(
    private readonly audit: AuditService,
    private readonly candidates: CandidatesRepository,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly keyring: KeyringService,
    private readonly scans: ScansRepository,
    private readonly tallies: TalliesService,
  ) {}

  /** Lets the form warn of a duplicate before it saves. */
  check(ctx: Context, { values, citizenId }: DuplicateCheckDto): Promise<LookalikesDto> {
    return this.database.transaction(ctx, async (tx) => {
      const cipher = await this.keyring.cipher(tx);
      const own = citizenId ? await this.citizens.resolve(tx, citizenId) : undefined;
      const stored = own ? valuesOf(own, cipher) : NO_VALUES;
      // The form sees a stored number only masked, so it cannot send it.
      const nationalId = values.nationalId ?? undefined;
      // Own values play no part in matching.
      const typed = applyPatch(stored, { ...values, nationalId, custom: undefined }, []);
      const found = (await this.find(tx, typed, own?.id)).slice(0, MAX_SHOWN);
      for (const { row } of found) await this.audit.record(tx, DUPLICATE_SHOWN, { subjectId: row.id });
      const present = await this.citizens.presenter(
        tx,
        found.map(({ row }) => row),
      );
      return {
        items: found.map(({ row, score, verdict }) => ({ citizen: present(row), score, verdict })),
      };
    });
  }

  /**
   * Judges each person against the register with the last scan's weights, and changes nothing. The people need not
   * be stored. Returns a list for each of them, in their order, with the strongest match first.
   */
  async findForEach(tx: Transaction, people: readonly Sought[], list?: OutsideList): Promise<Lookalike[][]> {
    const knowledge = await this.scans.knowledge(tx);
    const depth = people.length * (await this.tallies.total(tx)) <= MAX_THOROUGH_WORK ? 'thorough' : 'quick';
    const housemates = list
      ? await this.candidates.atSameAddress(
          tx,
          people.map(({ values }) => values),
        )
      : [];
    const found: Lookalike[][] = [];
    for (let start = 0; start < people.length; start += BATCH_SIZE) {
      found.push(
        ...(await this.findForBatch(
          tx,
          people.slice(start, start + BATCH_SIZE),
          depth,
          knowledge,
          list,
          housemates.slice(start, start + BATCH_SIZE),
        )),
      );
    }
    return found;
  }

  async find(tx: Transaction, values: MatchValues, ownId?: string): Promise<Lookalike[]> {
    return (await this.findForEach(tx, [{ values, ownId }]))[0]!;
  }

  private async findForBatch(
    tx: Transaction,
    people: readonly Sought[],
    depth: Depth,
    knowledge: Knowledge | null,
    list: OutsideList | undefined,
    housemates: readonly string[][],
  ): Promise<Lookalike[][]> {
    const cipher = await this.keyring.cipher(tx);
    const sought = people.map(({ values }) => values);
    const searched = await this.candidates.search(tx, sought, depth, cipher);
    const candidateIds = searched.map((ids, index) => [...new Set([...ids, ...(housemates[index] ?? [])])]);
    const rows = await this.citizens.findMany(tx, [...new Set(candidateIds.flat())]);
    const places = new Map(rows.map(({ id }, index) => [id, people.length + index]));
    const ownIds = people.flatMap(({ ownId }) => ownId ?? []);
    const dismissals = ownIds.length > 0 ? await this.dismissals.involving(tx, ownIds) : [];
    const dismissed = new Set(dismissals.flatMap(({ a, b }) => [a + b, b + a]));
    const candidates = people.map(({ ownId = '' }, index) =>
      candidateIds[index]!.flatMap((id) =>
        id === ownId || dismissed.has(ownId + id) ? [] : (places.get(id) ?? []),
      ),
    );
    const table = RecordTable.of([...sought, ...rows.map((row) => valuesOf(row, cipher))]);
    return findForEach(table, candidates, knowledge, list).map((matches) =>
      matches.map(({ b, verdict, weight, evidence, caution }) => ({
        row: rows[b - people.length]!,
        score: probabilityOf(weight),
        verdict,
        weight,
        evidence,
        caution,
      })),
    );
  }
}
