import { createHash } from 'node:crypto';
import { today } from '@kutuk/locale/calendar';
import { maskValidNumbers } from '@kutuk/locale/mask-numbers';
import { isStandInNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { wellFormedStrings } from '@kutuk/locale/text';
import { v7 as timeOrderedId } from 'uuid';
import { DERIVED_COLUMNS, derivedColumns } from '../../catalogue/index.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import type { CleanRecord } from '../cleaning/row-cleaner.js';
import { openWorkbook } from '../readers/open-workbook.js';
import type { Source } from '../readers/source.js';
import type { Analysis, ReadPlan } from '../table/analysis.js';
import { readRecords, type RecordBatch } from '../table/read-records.js';
import { PLAIN_FIELDS } from './columns.js';
import { exportKey } from './export-key.js';
import { Repeats } from './repeats.js';
import { rowFlagger } from './row-flags.js';
import type { Traits } from './same-person.js';
import { maskStrayNumbers } from './stray-numbers.js';

/** Large enough to dwarf a statement's own cost, and small enough for the session's temporary buffers. */
const BATCH = { lines: 10_000, bytes: 6 * 1024 * 1024 };
const LINE_DIGITS = 8;
const NULL = '\\N';
const NOT_DERIVED = DERIVED_COLUMNS.map(() => NULL).join('\t');
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export interface StagingOrder {
  plan: ReadPlan;
  /** A record's id is this prefix and its line, so ids are in file order and a line's id needs no lookup. */
  recordPrefix: string;
  /** The rows are only counted, so the encrypted number and the derived columns are left out. */
  isForecast: boolean;
}

export interface StagedBatch extends Omit<RecordBatch, 'records'> {
  /** `COPY` text with the `STAGED_COLUMNS`. */
  text: Uint8Array;
  records: number;
  flagged: number;
  /** Whether a row has no number that identifies it, and so must be matched by its values. */
  hasNumberless: boolean;
  hasMaskedNumbers: boolean;
  /** By line, the rows that first had a number which this batch repeats. */
  firstRows: Map<number, Traits>;
}

/** A person's row may have been taken for the header, so the keys are masked too. */
export function maskedExtras({ extras }: ReadPlan): ReadPlan['extras'] {
  return extras.map(({ column, key }) => ({ column, key: maskValidNumbers(key) }));
}

export function stagingOrder({ plan }: Analysis, purpose: 'forecast' | 'commit'): StagingOrder {
  return {
    plan: { ...plan, extras: maskedExtras(plan) },
    recordPrefix: timeOrderedId().slice(0, -LINE_DIGITS),
    isForecast: purpose === 'forecast',
  };
}

function copyText(text: string | null): string {
  if (text === null) return NULL;
  return /[\\\t\n\r]/.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character]!) : text;
}

function copyJson(cells: object | null): string {
  if (cells === null) return NULL;
  return copyText(JSON.stringify(cells, wellFormedStrings));
}

const copyBytes = (bytes: Buffer): string => `\\\\x${bytes.toString('hex')}`;

class RowEncoder {
  private readonly repeats = new Repeats();
  private readonly flagsOf = rowFlagger(today());

  constructor(
    private readonly order: StagingOrder,
    private readonly cipher: TenantCipher,
  ) {}

  /** Returns the row's line of `COPY` text, and counts it in the batch. */
  encode(record: CleanRecord, batch: Omit<StagedBatch, 'text'>): string {
    const { line, values } = record;
    const { nationalId } = values;
    const hasValidNumber = nationalId !== null && isValidNationalId(nationalId);
    const numberIdentifies = hasValidNumber && !isStandInNationalId(nationalId);
    const numberHash = nationalId === null ? null : this.cipher.lookupHash(nationalId);
    const flags = this.flagsOf(record, hasValidNumber);
    if (hasValidNumber && !numberIdentifies) flags.push('stand_in_number');
    // This comes before the masking, which can make the rows of two people equal.
    const first = this.repeats.firstOf(record, numberIdentifies);
    if (first && numberIdentifies) batch.firstRows.set(first.line, first.traits);
    if (maskStrayNumbers(record)) flags.push('number_masked');
    batch.records++;
    if (flags.length > 0) batch.flagged++;
    batch.hasNumberless ||= !numberIdentifies;
    batch.hasMaskedNumbers ||= record.hasMaskedNumber;
    const exported = numberIdentifies ? null : record.exportedCells;

    // Joined at once: text that is added up piece by piece keeps every piece alive until the batch is sent.
    return [
      this.idOf(line),
      line,
      ...PLAIN_FIELDS.map((field) =>
        field === 'status' && !record.hasStatus ? NULL : copyText(values[field]),
      ),
      record.household ? this.householdIdOf(record.household) : NULL,
      copyJson(values.extra),
      copyJson(record.unreadable),
      copyJson(record.custom),
      this.numberColumns(nationalId, numberHash, hasValidNumber),
      this.derived(record),
      numberIdentifies ? 't' : 'f',
      exported ? copyBytes(exportKey(record, exported, numberHash, this.order.plan)) : NULL,
      first ? this.idOf(first.line) : NULL,
      first?.line ?? NULL,
      flags.length > 0 ? `{${flags.join(',')}}\n` : `${NULL}\n`,
    ].join('\t');
  }

  private idOf(line: number): string {
    return this.order.recordPrefix + line.toString(16).padStart(LINE_DIGITS, '0');
  }

  /** The prefix is this import's own, so the same number in another file gives another id. */
  private householdIdOf(number: string): string {
    return createHash('sha256')
      .update(this.order.recordPrefix + number)
      .digest('hex')
      .slice(0, 32);
  }

  private numberColumns(nationalId: string | null, hash: Buffer | null, isValid: boolean): string {
    if (nationalId === null || hash === null) return `${NULL}\t${NULL}\t${NULL}`;
    const sealed = this.order.isForecast ? NULL : copyBytes(this.cipher.seal(nationalId));
    return `${sealed}\t${copyBytes(hash)}\t${isValid ? 't' : 'f'}`;
  }

  private derived({ values }: CleanRecord): string {
    if (this.order.isForecast) return NOT_DERIVED;
    const derived = derivedColumns(values);
    return DERIVED_COLUMNS.map(({ key }) => copyText(derived[key]?.toString() ?? null)).join('\t');
  }
}

function emptyBatch(): Omit<StagedBatch, 'text'> {
  return {
    records: 0,
    flagged: 0,
    hasNumberless: false,
    hasMaskedNumbers: false,
    firstRows: new Map(),
    rejected: [],
    ignored: [],
    inferences: [],
    progress: 0,
  };
}

/** The file's rows, cleaned, sealed and ready for `COPY`. No identity number is in them in the clear. */
export async function* stagedBatches(
  source: Source,
  order: StagingOrder,
  cipher: TenantCipher,
): AsyncGenerator<StagedBatch, void> {
  const workbook = await openWorkbook(source, order.plan);
  const encoder = new RowEncoder(order, cipher);
  let batch = emptyBatch();
  let pieces: Buffer[] = [];
  for await (const { records, rejected, ignored, inferences, progress } of readRecords(
    workbook,
    order.plan,
  )) {
    pieces.push(Buffer.from(records.map((record) => encoder.encode(record, batch)).join('')));
    batch.rejected = batch.rejected.concat(rejected);
    batch.ignored = batch.ignored.concat(ignored);
    batch.inferences = [...new Set([...batch.inferences, ...inferences])];
    const lines = batch.records + batch.rejected.length + batch.ignored.length;
    if (lines < BATCH.lines && pieces.reduce((sum, { length }) => sum + length, 0) < BATCH.bytes) continue;
    yield { ...batch, progress, text: Buffer.concat(pieces) };
    [batch, pieces] = [emptyBatch(), []];
  }
  yield { ...batch, progress: 1, text: Buffer.concat(pieces) };
}
