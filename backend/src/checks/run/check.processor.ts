import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { TalliesService, valuesOf } from '../../citizens/index.js';
import { type Lookalike, LookalikesService } from '../../duplicates/index.js';
import {
  CheckedFileReaderService,
  type ListedBatch,
  type ListedRow,
  type ListedTable,
  WHY_NO_RETRY,
} from '../../import/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { CHECK_JOB, type RowContent } from '../check-types.js';
import { CHECK_FINISHED } from '../checks.events.js';
import { ChecksRepository } from '../checks.repository.js';
import { CheckRowsRepository, type NewRow } from '../rows/check-rows.repository.js';
import { valuesOfRow } from '../rows/present-row.js';
import { KnownCopiesRepository } from './known-copies.repository.js';
import { type Fit, type Judgement, judgeRow, OUTSIDE_LIST } from './verdict.js';

/** Rows are judged and encrypted without a pause, so this many at a time keeps requests from waiting. */
const ROWS_AT_ONCE = 250;

const NO_ROW = { citizenId: null, firstLine: null, sealed: null } as const;

const fitsOf = (lookalikes: readonly Lookalike[], cipher: TenantCipher): Fit[] =>
  lookalikes.map(({ row, ...match }) => ({ ...match, id: row.id, values: valuesOf(row, cipher) }));

/** `firstLines` has the first line on which each resident was found, and gains this row's. */
function toRow(
  row: ListedRow,
  judgement: Judgement | undefined,
  firstLines: Map<string, number>,
  cipher: TenantCipher,
): NewRow {
  const { line, cells, values, unreadable } = row;
  const candidates = (judgement?.fits ?? []).map(({ id, score, evidence, caution }) => ({
    id,
    score,
    evidence,
    caution,
  }));
  const sealed = cipher.seal(JSON.stringify({ cells, values, unreadable, candidates } satisfies RowContent));
  if (!judgement) return { ...NO_ROW, line, verdict: 'not_found', reason: 'no_name_or_number', sealed };

  const citizenId = judgement.verdict === 'found' ? candidates[0]!.id : null;
  const earlier = citizenId ? firstLines.get(citizenId) : undefined;
  if (citizenId && !earlier) firstLines.set(citizenId, line);
  return {
    line,
    verdict: judgement.verdict,
    reason: judgement.doubt,
    citizenId,
    firstLine: earlier ?? row.firstLine,
    sealed,
  };
}

/** Judges a file's rows in one transaction of whoever started the check. It writes only the check's own tables. */
@Injectable()
export class CheckProcessor {
  constructor(
    private readonly audit: AuditService,
    private readonly checks: ChecksRepository,
    private readonly copies: KnownCopiesRepository,
    private readonly keyring: KeyringService,
    private readonly lookalikes: LookalikesService,
    private readonly rows: CheckRowsRepository,
    private readonly tallies: TalliesService,
    jobs: JobsService,
    reader: CheckedFileReaderService,
  ) {
    jobs.handle(CHECK_JOB, {
      run: (ctx, ref, signal) =>
        reader.consume(ctx, ref, signal, (tx, table, batches) => this.run(tx, ref.importId, table, batches)),
      giveUp: (ctx, ref) => reader.giveUp(ctx, ref),
      whyNoRetry: WHY_NO_RETRY,
    });
  }

  private async run(
    tx: Transaction,
    checkId: string,
    table: ListedTable,
    batches: AsyncIterable<ListedBatch>,
  ): Promise<void> {
    const cipher = await this.keyring.cipher(tx);
    const firstLines = new Map<string, number>();
    for await (const { rows, skipped } of batches) {
      const found = await this.lookalikesOf(tx, rows);
      for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
        const part = rows.slice(start, start + ROWS_AT_ONCE);
        const rivals = part.map((row) => found.get(row) ?? []).filter(({ length }) => length > 1);
        const isOnePerson = await this.copies.among(
          tx,
          rivals.flat().map(({ row }) => row.id),
        );
        const judge = (row: ListedRow): Judgement | undefined =>
          row.values ? judgeRow(valuesOfRow(row), fitsOf(found.get(row)!, cipher), isOnePerson) : undefined;
        await this.rows.insert(
          tx,
          checkId,
          part.map((row) => toRow(row, judge(row), firstLines, cipher)),
        );
      }
      await this.rows.insert(
        tx,
        checkId,
        skipped.map((line) => ({ ...NO_ROW, ...line, verdict: 'ignored' })),
      );
    }
    await this.checks.insert(tx, checkId, cipher.seal(JSON.stringify(table)));
    await this.tallies.markListsChanged(tx);
    await this.audit.record(tx, CHECK_FINISHED, {
      facts: { checkId, ...(await this.rows.count(tx, checkId)) },
    });
  }

  private async lookalikesOf(
    tx: Transaction,
    rows: readonly ListedRow[],
  ): Promise<Map<ListedRow, Lookalike[]>> {
    const named = rows.filter(({ values }) => values);
    const people = named.map((row) => ({ values: valuesOfRow(row) }));
    const found = await this.lookalikes.findForEach(tx, people, OUTSIDE_LIST);
    return new Map(named.map((row, index) => [row, found[index]!]));
  }
}
