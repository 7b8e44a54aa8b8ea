import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import {
  applyPatch,
  type CitizenEntity,
  CitizensRepository,
  NO_VALUES,
  valuesOf,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { DUPLICATE_SHOWN } from '../duplicates.events.js';
import { findForFirst, type Knowledge } from '../matching/find-duplicates.js';
import type { Match } from '../matching/judge.js';
import { RecordTable } from '../matching/record-table.js';
import { probabilityOf } from '../matching/scorer.js';
import { ScansRepository } from '../scans/scans.repository.js';
import { CandidatesRepository } from './candidates.repository.js';
import { DismissalsRepository } from './dismissals.repository.js';
import type { DuplicateCheckDto, LookalikesDto } from './dto/lookalikes.dto.js';

const MAX_SHOWN = 5;

/** Finds the records that look like one person, without reading the whole register. */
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
      const found = (await this.find(tx, typed, own?.id, await this.scans.knowledge(tx))).slice(0, MAX_SHOWN);
      for (const { row } of found) await this.audit.record(tx, DUPLICATE_SHOWN, { subjectId: row.id });
      const present = await this.citizens.presenter(tx);
      return {
        items: found.map(({ row, weight, verdict }) => ({
          citizen: present(row),
          score: probabilityOf(weight),
          verdict,
        })),
      };
    });
  }

  /** Returns the strongest match first. `ownId` is the record that holds these values, if one does. */
  async find(
    tx: Transaction,
    values: CitizenValues,
    ownId: string | undefined,
    knowledge: Knowledge | null,
  ): Promise<(Match & { row: CitizenEntity })[]> {
    const cipher = await this.keyring.cipher(tx);
    const dismissed = ownId ? await this.dismissals.involving(tx, ownId) : [];
    const leftOut = new Set([ownId, ...dismissed.flatMap(({ a, b }) => [a, b])]);
    const ids = (await this.candidates.search(tx, values, cipher)).filter((id) => !leftOut.has(id));
    const rows = await this.citizens.findMany(tx, ids);
    const table = RecordTable.of([values, ...rows.map((row) => valuesOf(row, cipher))]);
    return findForFirst(table, knowledge).map((match) => ({ ...match, row: rows[match.b - 1]! }));
  }
}
