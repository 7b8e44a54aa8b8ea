import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { type ListedBatch, listedRows } from '../checked/listed-rows.js';
import type { KnownFields } from '../own-fields/own-columns.js';
import { firstRecords } from '../preview/first-records.js';
import type { Sample } from '../preview/preview.js';
import { openWorkbook } from '../readers/open-workbook.js';
import type { Source } from '../readers/source.js';
import { analyse, settle } from '../table/analyse.js';
import type { Analysis, Overrides, ReadPlan } from '../table/analysis.js';
import { type StagedBatch, stagedBatches, type StagingOrder } from '../writer/staged-batches.js';

/** What a reader thread can do with a file. */
export const TASKS = {
  async *sample(
    source: Source,
    { overrides, known }: { overrides: Overrides; known: KnownFields },
  ): AsyncGenerator<Sample, void> {
    const workbook = await openWorkbook(source, overrides);
    const analysis = await analyse(workbook, overrides, known);
    yield { analysis, records: await firstRecords(workbook, analysis.plan) };
  },

  async *settle(source: Source, analysis: Analysis): AsyncGenerator<Sample, void> {
    const workbook = await openWorkbook(source, analysis.plan);
    const settled = await settle(workbook, analysis);
    yield { analysis: settled, records: await firstRecords(workbook, settled.plan) };
  },

  stage(source: Source, order: StagingOrder, cipher: TenantCipher): AsyncGenerator<StagedBatch, void> {
    return stagedBatches(source, order, cipher);
  },

  list(source: Source, plan: ReadPlan): AsyncGenerator<ListedBatch, void> {
    return listedRows(source, plan);
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> =
  ReturnType<(typeof TASKS)[Name]> extends AsyncGenerator<infer Output> ? Output : never;
