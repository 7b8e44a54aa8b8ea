import type { DateOrder, DecimalMark, SpecialCategory } from '../../catalogue/index.js';
import type { CleaningRules } from '../cleaning/row-cleaner.js';
import type { MatchBy } from '../import-types.js';
import type { Inference } from '../layout/inferences.js';
import type { Layout } from '../layout/layout.js';
import type { Combination } from '../mapping/combination.js';
import type { ImportField, Mapping } from '../mapping/mapping.js';
import type { ColumnField } from '../own-fields/own-columns.js';
import type { SurveyOrder } from '../own-fields/own-survey.js';
import type { SEPARATORS } from '../readers/delimited.js';
import type { Encoding } from '../readers/encoding.js';
import type { Format, Row, Sheet } from '../readers/workbook.js';
import type { Notice } from './notices.js';

/** What a user may decide in place of the detection. */
export interface Overrides {
  sheet?: number;
  /** Sheets to read as one table, in place of `sheet`. Their names make a further column. */
  sheetsRead?: number[];
  /** A line from 1, or null for a table without a header. */
  headerRow?: number | null;
  encoding?: Encoding;
  separator?: (typeof SEPARATORS)[number];
  dateOrder?: DateOrder;
  /** Replaces the suggested mapping as a whole. */
  mapping?: Mapping;
  /** Replaces the suggested combinations as a whole, and goes before `mapping` for its fields. */
  combinations?: Combination[];
  turnedOff?: Inference[];
  extraColumns?: number[];
  /** Fields to create. They take their columns from the mapping and from `extraColumns`. */
  newFields?: ColumnField[];
  decimalMark?: DecimalMark;
  /** Changes nothing in the reading, but the forecast depends on it. */
  matchBy?: MatchBy;
}

/** All that a pass over the file needs. It is plain JSON. */
export interface ReadPlan extends CleaningRules {
  layout: Layout;
  /** Only when the user chose one: otherwise the encoding is detected as the file is read. */
  encoding?: Encoding;
  separator?: string;
  /** False while rows beyond the sample may still change the order. */
  isDateOrderSettled: boolean;
  /** Present when the file fills own fields. */
  survey?: SurveyOrder;
  /** True while `ownColumns` rest on a sample, so that later rows may still change a style or add a choice. */
  needsSurvey?: boolean;
}

export interface Column {
  index: number;
  /** Empty when the column has none. */
  header: string;
  /** A few different values, with identity numbers masked. */
  samples: string[];
  shape: string;
  field: ImportField | null;
  /** The key of the existing own field that the column fills. */
  ownField?: string;
  /** From 0 to 1; 1 for a field that was chosen, and 0 for no field. */
  confidence: number;
  /** The column is joined into the address, although the mapping names another. */
  isAddressPart: boolean;
  specialCategory: SpecialCategory | null;
}

export interface Analysis {
  format: Format;
  encoding: Encoding | null;
  separator: string | null;
  sheets: Sheet[];
  /** The first of `sheetsRead`. */
  sheet: number;
  sheetsRead: number[];
  headerRow: number | null;
  dateOrder: DateOrder;
  mapping: Mapping;
  combinations: Combination[];
  /** The combinations are a user's choice, and so worth remembering. */
  areCombinationsChosen: boolean;
  extraColumns: number[];
  columns: Column[];
  /** The top of the sheet, for choosing a header row, with identity numbers masked. */
  firstRows: Row[];
  /** Equal for files with the same headers in the same order; null without a header. */
  signature: string | null;
  headerHashes?: (string | null)[];
  suggestedFields?: ColumnField[];
  notices: Notice[];
  /** Exact for a file that fits in the sample. */
  estimatedRows: number;
  plan: ReadPlan;
}
