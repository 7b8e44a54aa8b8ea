import type { OwnTarget } from '../own-fields/own-columns.js';
import type { Preview } from '../preview/preview.js';
import { maskedExtras } from './staged-batches.js';

/** From this many records for each row, a lookup for each row is quicker than reading them all. */
const LOOK_UP_FROM = 4;

/** The settings with which a file's rows are looked for in the register. */
export interface Matching {
  importId: string;
  /** The keys of `extra` that the file fills. */
  extraKeys: string[];
  /** The own fields that the file fills. */
  ownFields: OwnTarget[];
  /** Whether rows are looked for by their record number first. */
  byRecordNumber: boolean;
  isExport: boolean;
  hasHouseholds: boolean;
  /** Whether the register has several times as many records as the file has rows. */
  isRegisterLarge: boolean;
}

export function matchingFor(
  importId: string,
  { analysis, options }: Preview,
  registerSize: number,
): Matching {
  return {
    importId,
    extraKeys: maskedExtras(analysis.plan).map(({ key }) => key),
    ownFields: analysis.plan.ownColumns ?? [],
    byRecordNumber: options.matchBy === 'externalId',
    isExport: analysis.plan.isExport ?? false,
    hasHouseholds: analysis.plan.mapping.household !== undefined,
    isRegisterLarge: registerSize >= analysis.estimatedRows * LOOK_UP_FROM,
  };
}

/** The live records among which the targets of `import_matched` are found. */
export function targetsSql({ isRegisterLarge }: Matching): string {
  if (!isRegisterLarge) return 'live_citizens';
  return `(SELECT c.* FROM (SELECT DISTINCT target FROM import_matched) t,
    LATERAL (SELECT * FROM live_citizens WHERE id = t.target OFFSET 0) c)`;
}
