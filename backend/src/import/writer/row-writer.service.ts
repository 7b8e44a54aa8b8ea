import { Injectable } from '@nestjs/common';
import { standInHashes } from '../../catalogue/index.js';
import { ImportedCitizensRepository, tallyingOnce } from '../../citizens/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  type Counts,
  type Forecast,
  NO_COUNTS,
  type OnExisting,
  type ReportProgress,
} from '../import-types.js';
import { noRows } from '../readers/readers.messages.js';
import { RowReportRepository, type UnusedLines } from '../report/row-report.repository.js';
import { AreaRowsRepository } from './area-rows.repository.js';
import { FileHouseholdsRepository, KNOWN_HOUSEHOLDS } from './file-households.repository.js';
import { type Matching, targetsSql } from './matching.js';
import { RecordNumberMatcher } from './record-number-matcher.js';
import { RecordNumbersRepository } from './record-numbers.repository.js';
import { RowMatcher } from './row-matcher.js';
import type { StagedBatch } from './staged-batches.js';
import { NEW_RECORDS, StagingRepository } from './staging.repository.js';
import type { UpdateMode } from './update-sql.js';
import {
  changedValues,
  FORECAST_RECORDS,
  forecastTargetsSql,
  UpdatesRepository,
} from './updates.repository.js';
import { WithheldCellsRepository } from './withheld-cells.repository.js';

type Batches = AsyncIterable<StagedBatch>;

function withUpdates(counts: Counts, updated: number): Counts {
  return { ...counts, updated, skipped: counts.skipped - updated };
}

/** Takes a file's rows into the register, or counts what that would do. */
@Injectable()
export class RowWriterService {
  constructor(
    private readonly area: AreaRowsRepository,
    private readonly citizens: ImportedCitizensRepository,
    private readonly households: FileHouseholdsRepository,
    private readonly keyring: KeyringService,
    private readonly recordNumbers: RecordNumbersRepository,
    private readonly rowReport: RowReportRepository,
    private readonly staging: StagingRepository,
    private readonly updates: UpdatesRepository,
    private readonly withheldCells: WithheldCellsRepository,
  ) {}

  /** Writes a file's rows to the register, and its report. The caller holds the tenant's import lock. */
  async write(
    tx: Transaction,
    matching: Matching,
    onExisting: OnExisting,
    batches: Batches,
    report: ReportProgress,
  ): Promise<Counts> {
    const { importId } = matching;
    const insertAll = (): Promise<Counts> =>
      this.matchRows(tx, batches, { matching, isAllNew: onExisting === 'add', report }, async (unused) => {
        await this.citizens.insert(tx, importId, NEW_RECORDS);
        await this.rowReport.addBatch(tx, importId, unused);
      });
    const counts = await (matching.isRegisterLarge ? insertAll() : tallyingOnce(tx, importId, insertAll));
    counts.flagged += await this.joinNumbers(tx, matching, targetsSql(matching));
    await this.withheldCells.removeFromMatched(tx, matching);
    if (matching.hasHouseholds && counts.skipped > 0) {
      await this.households.recognise(tx, matching, onExisting === 'update');
      await this.citizens.replaceHouseholds(tx, KNOWN_HOUSEHOLDS);
    }
    // Existing records are changed last, so that their editors are kept waiting for the shortest time.
    const isUpdating = counts.skipped > 0 && (onExisting === 'update' || onExisting === 'fill');
    if (isUpdating) await this.update(tx, matching, onExisting, report);
    report('finishing', counts.rows, 0);
    return withUpdates(counts, await this.rowReport.addMatched(tx, importId, isUpdating));
  }

  /** What `write` would do under each choice. It takes the same steps, but writes to temporary tables only. */
  async forecast(
    tx: Transaction,
    matching: Matching,
    batches: Batches,
    report: ReportProgress,
  ): Promise<Forecast> {
    await this.updates.startForecast(tx);
    const skip = await this.matchRows(tx, batches, { matching, isAllNew: false, report }, () =>
      this.updates.keepForForecast(tx, matching),
    );
    skip.flagged += await this.joinNumbers(tx, matching, forecastTargetsSql(matching));
    await this.withheldCells.removeFromMatched(tx, matching);
    if (matching.hasHouseholds && skip.skipped > 0) {
      // Filling changes as many records whichever household each gets, so one pass serves both choices.
      await this.households.recognise(tx, matching, true);
      await this.households.correct(tx, FORECAST_RECORDS);
    }
    const under = async (mode: UpdateMode): Promise<Counts> => {
      if (skip.skipped === 0) return skip;
      report('finishing', skip.rows, 0);
      return withUpdates(skip, await this.updates.forecastUpdated(tx, matching, mode));
    };
    const add = { ...skip, created: skip.created + skip.skipped, skipped: 0 };
    return { skip, update: await under('update'), fill: await under('fill'), add };
  }

  /** Calls `takeNew` with each batch's new rows in `import_batch`. The others count as skipped so far. */
  private async matchRows(
    tx: Transaction,
    batches: Batches,
    { matching, isAllNew, report }: { matching: Matching; isAllNew: boolean; report: ReportProgress },
    takeNew: (unused: UnusedLines) => Promise<unknown>,
  ): Promise<Counts> {
    await this.staging.createTables(tx);
    const standIns = standInHashes(await this.keyring.cipher(tx));
    const matcher = new RowMatcher(tx, this.staging, matching, standIns, isAllNew);
    const byRecordNumber = new RecordNumberMatcher(
      tx,
      this.staging,
      this.recordNumbers,
      matching.importId,
      standIns,
      isAllNew,
    );
    if (matching.byRecordNumber) await this.recordNumbers.createTable(tx);
    const matchers = matching.byRecordNumber ? [byRecordNumber, matcher] : [matcher];
    const counts = { ...NO_COUNTS };
    report('reading', 0, 0);
    for await (const batch of batches) {
      await this.staging.load(tx, batch);
      let [matched, flagged] = [0, 0];
      for (const one of matchers) {
        const found = await one.keepNew(batch);
        matched += found.matched;
        flagged += found.flagged;
      }
      const outside = await this.area.removeOutside(tx, matching);
      const rejected = [...batch.rejected, ...outside];
      await takeNew({ rejected, ignored: batch.ignored });
      counts.rows += batch.records + batch.rejected.length;
      counts.created += batch.records - matched - outside.length;
      counts.skipped += matched;
      counts.rejected += rejected.length;
      counts.flagged += batch.flagged + flagged - outside.filter(({ isFlagged }) => isFlagged).length;
      counts.ignored += batch.ignored.length;
      report('reading', counts.rows, batch.progress);
    }
    if (counts.rows === 0) throw noRows();
    await this.staging.analyseMatched(tx);
    return counts;
  }

  /** Settles what follows from matching by two numbers, and returns how many rows got their first flag. */
  private async joinNumbers(tx: Transaction, matching: Matching, records: string): Promise<number> {
    if (!matching.byRecordNumber) return 0;
    await this.recordNumbers.followRepeats(tx);
    return this.recordNumbers.withholdTakenNumbers(tx, matching.importId, records);
  }

  /** Gives each record that the matched rows change one new version. */
  private async update(
    tx: Transaction,
    matching: Matching,
    mode: UpdateMode,
    report: ReportProgress,
  ): Promise<void> {
    report('updating', 0, 0);
    const total = await this.updates.findChanges(tx, matching, mode);
    let done = 0;
    for await (const ids of this.updates.changedIds(tx)) {
      await this.citizens.lock(tx, ids);
      // A row may give one name and its record the other, so derived columns can only be made now.
      const newSources = await this.updates.newSources(tx, mode, ids);
      await this.citizens.update(tx, matching.importId, ids, changedValues(matching, mode), newSources);
      done += ids.length;
      report('updating', done, done / total);
    }
  }
}
