import type { Language } from '@kutuk/locale/language';
import { FALLBACK_TEXTS } from '../ai/index.js';
import { placeOfLine } from '../platform/tables/source-line.js';
import type { ImportPreviewDto } from './dto/import-preview.dto.js';
import type { ImportDetailsDto, ImportSummaryDto } from './dto/import.dto.js';
import type { ImportEntity } from './entities/import.entity.js';
import { NO_COUNTS, WAITING_STATUSES } from './import-types.js';
import { isInference } from './layout/inferences.js';
import { SURE_CONFIDENCE } from './mapping/mapping.js';
import type { Preview } from './preview/preview.js';
import { SEPARATORS } from './readers/delimited.js';
import { ENCODINGS } from './readers/encoding.js';
import type { Analysis } from './table/analysis.js';

const DAY_MS = 86_400_000;

export function presentSummary(
  row: ImportEntity,
  createdByName: string | null,
  language: Language,
): ImportSummaryDto {
  const { id, status, fileName, fileSize, onExisting, progress, error, isUndoing, undoCounts } = row;
  return {
    id,
    status,
    fileName,
    fileSize,
    createdByName,
    onExisting,
    counts: row.counts ?? row.forecast?.[onExisting ?? 'skip'] ?? NO_COUNTS,
    progress,
    error: error && { code: error.code, message: error.text[language] },
    isUndoing,
    undoCounts,
    createdAt: row.createdAt,
    finishedAt: row.finishedAt,
    undoneAt: row.undoneAt,
  };
}

function presentPreview(
  { analysis, records, sources, source, fallback }: Preview,
  language: Language,
): ImportPreviewDto {
  const {
    plan,
    signature,
    headerHashes,
    suggestedFields,
    notices,
    mapping,
    areCombinationsChosen,
    columns,
    ...shown
  } = analysis;
  // A preview that the first release stored has neither of these.
  const { sheetsRead = [analysis.sheet], combinations = [] }: Partial<Analysis> = analysis;
  return {
    ...shown,
    sheetsRead,
    combinations,
    encodings: analysis.encoding ? [...ENCODINGS] : [],
    separators: analysis.format === 'csv' ? [...SEPARATORS] : [],
    columns: columns.map(({ shape, ...column }) => ({
      ...column,
      ownField: column.ownField ?? null,
      isDoubtful: column.field !== null && column.confidence < SURE_CONFIDENCE,
      source: sources[column.index]!,
    })),
    records: records.map((record) => ({
      ...record,
      line: placeOfLine(record.line).line,
      ownCells: record.ownCells ?? [],
    })),
    source,
    fallback: fallback ? { code: fallback, message: FALLBACK_TEXTS[fallback][language] } : null,
  };
}

export function presentDetails(
  row: ImportEntity,
  preview: Preview | null,
  uploadDays: number,
  language: Language,
): Omit<ImportDetailsDto, keyof ImportSummaryDto> {
  const isWaiting = WAITING_STATUSES.includes(row.status);
  return {
    mapping: row.mapping,
    suggestedFields: preview?.analysis.suggestedFields ?? [],
    notices: row.notices.map(({ code, text, column }) => ({
      code,
      message: text[language],
      column,
      ...(isInference(code) && { canTurnOff: true }),
    })),
    options: row.options,
    expiresAt: isWaiting ? new Date(row.createdAt.getTime() + uploadDays * DAY_MS) : null,
    preview: preview && presentPreview(preview, language),
    forecast: row.forecast,
  };
}
