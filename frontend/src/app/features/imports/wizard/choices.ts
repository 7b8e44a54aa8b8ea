import { ImportOptions } from '../../../api/models/import-options';
import { CitizenField } from '../../../shared/register';

export type ImportField = CitizenField | 'fullName';
/** A column goes to a field, into a record's extra data, or nowhere. */
export type Destination = ImportField | 'extra' | 'none';

export interface Assignment {
  mapping: Partial<Record<ImportField, number>>;
  extraColumns: number[];
}

export function destinationOf({ mapping, extraColumns }: Assignment, column: number): Destination {
  const field = Object.entries(mapping).find(([, mapped]) => mapped === column)?.[0] as
    ImportField | undefined;
  return field ?? (extraColumns.includes(column) ? 'extra' : 'none');
}

/** A field takes only one column, so the column that was mapped to it before becomes unmapped. */
export function assign({ mapping, extraColumns }: Assignment, column: number, to: Destination): Assignment {
  const others = Object.entries(mapping).filter(([, mapped]) => mapped !== column);
  return {
    mapping: Object.fromEntries(to === 'extra' || to === 'none' ? others : [...others, [to, column]]),
    extraColumns: [...extraColumns.filter((kept) => kept !== column), ...(to === 'extra' ? [column] : [])],
  };
}

/** Drops the choices that a change makes meaningless, so that they are detected afresh. */
export function withReading(options: ImportOptions, change: ImportOptions): ImportOptions {
  if ('dateOrder' in change) return { ...options, ...change };
  if ('sheet' in change) return change;
  const { mapping, extraColumns, ...kept } = options;
  return { ...kept, ...change };
}
