import { ImportOptions } from '../../../api/models/import-options';

export type NewField = NonNullable<ImportOptions['newFields']>[number];

/** Where a column goes: the key of a field, `fullName`, `new` for a field to add, `extra` or `none`. */
export type Destination = string;

export interface Assignment {
  mapping: Record<string, number>;
  extraColumns: number[];
  newFields: NewField[];
}

export function destinationOf({ mapping, extraColumns, newFields }: Assignment, column: number): Destination {
  if (newFields.some((field) => field.column === column)) return 'new';
  const key = Object.entries(mapping).find(([, mapped]) => mapped === column)?.[0];
  return key ?? (extraColumns.includes(column) ? 'extra' : 'none');
}

/** A field takes only one column, so the column that was mapped to it before becomes unmapped. */
export function assign(
  { mapping, extraColumns, newFields }: Assignment,
  column: number,
  to: Destination,
): Assignment {
  const others = Object.entries(mapping).filter(([, mapped]) => mapped !== column);
  return {
    mapping: Object.fromEntries(to === 'extra' || to === 'none' ? others : [...others, [to, column]]),
    extraColumns: [...extraColumns.filter((kept) => kept !== column), ...(to === 'extra' ? [column] : [])],
    newFields: newFields.filter((field) => field.column !== column),
  };
}

/** New fields stay in the order of their columns, which is the order that they get in the form. */
export function withNewField(assignment: Assignment, field: NewField): Assignment {
  const freed = assign(assignment, field.column, 'none');
  return { ...freed, newFields: [...freed.newFields, field].sort((a, b) => a.column - b.column) };
}

/** Drops the choices that a change makes meaningless, so that they are detected afresh. */
export function withReading(options: ImportOptions, change: ImportOptions): ImportOptions {
  if ('dateOrder' in change || 'decimalMark' in change) return { ...options, ...change };
  if ('sheet' in change) return change;
  const { mapping, combinations, extraColumns, newFields, ...kept } = options;
  return { ...kept, ...change };
}
