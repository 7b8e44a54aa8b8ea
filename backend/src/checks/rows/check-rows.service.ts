import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type CitizenEntity, CitizensRepository, TalliesService, valuesOf } from '../../citizens/index.js';
import { compareFields, listEvidence } from '../../duplicates/index.js';
import { CheckedFilesService } from '../../import/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { isInt32, type Page, readCursor, toPage } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { placeOfLine } from '../../platform/tables/source-line.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { ROW_VERDICTS } from '../check-types.js';
import { CHECK_ROW_SETTLED, CHECK_ROWS_VIEWED } from '../checks.events.js';
import { NOT_A_CANDIDATE, notPossible } from '../checks.messages.js';
import type { CheckDecisionDto, CheckRowQueryDto } from '../dto/check-request.dto.js';
import type { CheckCandidateDto, CheckRowDto } from '../dto/check-row.dto.js';
import { CheckRowsRepository, type StoredRow } from './check-rows.repository.js';
import { contentOf, reasonsOf, shownValues, valuesOfRow } from './present-row.js';

/** Shows a check's rows beside the records as they are now, and takes decisions on the possible ones. */
@Injectable()
export class CheckRowsService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly files: CheckedFilesService,
    private readonly keyring: KeyringService,
    private readonly rows: CheckRowsRepository,
    private readonly tallies: TalliesService,
  ) {}

  list(
    ctx: Context,
    checkId: string,
    { verdict, cursor, limit }: CheckRowQueryDto,
  ): Promise<Page<CheckRowDto>> {
    return this.database.transaction(ctx, async (tx) => {
      await this.files.get(tx, checkId);
      const verdicts = verdict ? [verdict] : ROW_VERDICTS;
      const rows = await this.rows.after(tx, checkId, readCursor(cursor, isInt32), verdicts, limit + 1);
      const page = toPage(rows, await this.rows.countOf(tx, checkId, verdicts), limit, ({ line }) => line);
      if (rows.length > 0)
        await this.audit.record(tx, CHECK_ROWS_VIEWED, { facts: { checkId, shown: page.items.length } });
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  settle(ctx: Context, checkId: string, { rowId, verdict, citizenId }: CheckDecisionDto): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      await this.files.get(tx, checkId);
      const row = found(await this.rows.lock(tx, checkId, rowId));
      if (row.verdict !== 'possible' && !row.isSettled) throw notPossible();
      const chosen = verdict === 'found' ? await this.chosenCandidate(tx, row, citizenId) : undefined;
      await this.rows.settle(tx, row, verdict, chosen ?? null);
      await this.tallies.markListsChanged(tx);
      await this.audit.record(tx, CHECK_ROW_SETTLED, {
        subjectId: chosen && citizenId,
        facts: { checkId, line: rowId, verdict },
      });
    });
  }

  /** Returns the id that the check knows the record by, so that the undo of a merge leads back to it. */
  private async chosenCandidate(
    tx: Transaction,
    row: StoredRow,
    citizenId: string | undefined,
  ): Promise<string> {
    const ids = contentOf(row, await this.keyring.cipher(tx)).candidates.map(({ id }) => id);
    const recordOf = await this.liveRecords(tx, ids);
    const chosen = citizenId && ids.find((id) => recordOf(id)?.id === citizenId);
    if (!chosen) throw invalidField('citizenId', NOT_A_CANDIDATE);
    return chosen;
  }

  private async liveRecords(
    tx: Transaction,
    ids: readonly string[],
  ): Promise<(id: string) => CitizenEntity | undefined> {
    const kept = await this.rows.keptIds(tx, ids);
    const records = await this.citizens.findMany(tx, [...new Set(kept.values())]);
    const byId = new Map(records.map((record) => [record.id, record]));
    return (id) => byId.get(kept.get(id) ?? '');
  }

  private async present(tx: Transaction, rows: readonly StoredRow[]): Promise<CheckRowDto[]> {
    const cipher = await this.keyring.cipher(tx);
    const contents = rows.map((row) => contentOf(row, cipher));
    const ids = contents.flatMap(({ candidates }) => candidates.map(({ id }) => id));
    const recordOf = await this.liveRecords(tx, ids);
    const presentCitizen = await this.citizens.presenter(
      tx,
      ids.flatMap((id) => recordOf(id) ?? []),
    );
    return rows.map((row, index) => {
      const content = contents[index]!;
      const candidates = new Map<string, CheckCandidateDto>();
      for (const { id, score, caution, evidence } of content.candidates) {
        const record = recordOf(id);
        if (!record || candidates.has(record.id)) continue;
        const agreements = compareFields(valuesOfRow(content), valuesOf(record, cipher));
        // A row that says nothing of the status does not say "active".
        if (!content.values?.status) agreements.status = 'onlyB';
        candidates.set(record.id, {
          citizen: presentCitizen(record),
          score,
          caution,
          evidence: listEvidence(evidence),
          agreements,
        });
      }
      const record = row.citizenId ? recordOf(row.citizenId) : undefined;
      return {
        id: row.line,
        line: placeOfLine(row.line).line,
        verdict: row.verdict,
        citizen: record ? presentCitizen(record) : null,
        values: shownValues(content),
        candidates: [...candidates.values()],
        repeatOf: row.firstLine && placeOfLine(row.firstLine).line,
        isSettled: row.isSettled,
        reasons: reasonsOf(row, content, record !== undefined, tx.language),
      };
    });
  }
}
