import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  applyPatch,
  type CitizenEntity,
  CitizensRepository,
  NO_VALUES,
  presentCitizen,
  valuesOf,
} from '../../citizens/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { DUPLICATE_SHOWN } from '../duplicate-events.js';
import type { Check, LookalikeList } from '../duplicate.schemas.js';
import { findForFirst, type Knowledge } from '../matching/find-duplicates.js';
import type { Match } from '../matching/judge.js';
import { RecordTable } from '../matching/record-table.js';
import { probabilityOf } from '../matching/scorer.js';
import { searchCandidates } from './candidate-search.js';

const MOST_SHOWN = 5;

export async function readKnowledge(tx: Transaction): Promise<Knowledge | null> {
  const [row] = await tx.query<{ knowledge: Knowledge }>('SELECT knowledge FROM duplicate_knowledge');
  return row?.knowledge ?? null;
}

/** Finds the records that look like one person, without reading the whole register. */
@Injectable()
export class LookalikesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly store: CitizensRepository,
  ) {}

  /** For the form, before it saves. */
  check(ctx: Context, { values, citizenId }: Check): Promise<LookalikeList> {
    return this.database.transaction(ctx, async (tx) => {
      const cipher = await this.keyring.cipher(tx);
      const own = citizenId ? await this.store.resolve(tx, citizenId) : undefined;
      const stored = own ? valuesOf(own, cipher) : NO_VALUES;
      // The form sees a stored number only masked, so it cannot send it.
      const typed = applyPatch(stored, { ...values, nationalId: values.nationalId ?? undefined });
      const found = (await this.find(tx, typed, own?.id, await readKnowledge(tx))).slice(0, MOST_SHOWN);
      for (const { row } of found) await this.audit.record(tx, DUPLICATE_SHOWN, { subjectId: row.id });
      return {
        items: found.map(({ row, weight, verdict }) => ({
          citizen: presentCitizen(row, cipher),
          score: probabilityOf(weight),
          verdict,
        })),
      };
    });
  }

  /** The strongest first. `ownId` is the record that holds these values, if one does. */
  async find(
    tx: Transaction,
    values: CitizenValues,
    ownId: string | undefined,
    knowledge: Knowledge | null,
  ): Promise<(Match & { row: CitizenEntity })[]> {
    const cipher = await this.keyring.cipher(tx);
    const dismissed = await tx.query<{ a: string; b: string }>(
      'SELECT a_id AS a, b_id AS b FROM duplicate_dismissals WHERE a_id = $1 OR b_id = $1',
      [ownId ?? null],
    );
    const leftOut = new Set([ownId, ...dismissed.flatMap(({ a, b }) => [a, b])]);
    const ids = (await searchCandidates(tx, values, cipher)).filter((id) => !leftOut.has(id));
    const rows = await this.store.findMany(tx, ids);
    const table = RecordTable.of([values, ...rows.map((row) => valuesOf(row, cipher))]);
    return findForFirst(table, knowledge).map((match) => ({ ...match, row: rows[match.b - 1]! }));
  }
}
