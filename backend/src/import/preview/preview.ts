import type { FallbackReason } from '../../ai/index.js';
import type { CitizenField, OwnValue } from '../../catalogue/index.js';
import type { Analysis, Overrides } from '../table/analysis.js';

export const MAPPING_SOURCES = ['rules', 'remembered', 'model', 'user'] as const;
export type MappingSource = (typeof MAPPING_SOURCES)[number];

/** A row as it would be stored, with its identity number masked. */
export interface SampleRecord {
  line: number;
  values: Partial<Record<CitizenField, string>>;
  unreadable: CitizenField[];
  /** The cells that fill own fields. An unreadable one has its text as its value. */
  ownCells?: { column: number; value: OwnValue; isUnreadable: boolean }[];
}

export interface Sample {
  analysis: Analysis;
  records: SampleRecord[];
}

/** How a file will be read, and who decided what. */
export interface Preview extends Sample {
  /** The user's options, from which it was made. */
  options: Overrides;
  /** Who chose each column's field. */
  sources: MappingSource[];
  /** Who decided last on the mapping as a whole. */
  source: MappingSource;
  /** Why a model that was asked did not answer. */
  fallback?: FallbackReason;
}
