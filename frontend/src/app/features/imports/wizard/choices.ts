import { ImportCombination } from '../../../api/models/import-combination';
import { ImportOptions } from '../../../api/models/import-options';
import { isCombining, withoutColumnChoices } from './inferences';

export type NewField = NonNullable<ImportOptions['newFields']>[number];

/** Where a column goes: the key of a field, `fullName`, `new` for a field to add, `extra` or `none`. */
export type Destination = string;

export interface Assignment {
  mapping: Record<string, number>;
  extraColumns: number[];
  newFields: NewField[];
  combinations: ImportCombination[];
}

/** Where a column goes by itself. A column of a combination can be kept in this way as well. */
export function destinationOf({ mapping, extraColumns, newFields }: Assignment, column: number): Destination {
  if (newFields.some((field) => field.column === column)) return 'new';
  const key = Object.entries(mapping).find(([, mapped]) => mapped === column)?.[0];
  return key ?? (extraColumns.includes(column) ? 'extra' : 'none');
}

export function combinationOf({ combinations }: Assignment, column: number): ImportCombination | undefined {
  return combinations.find(({ columns }) => columns.includes(column));
}

function withDestination(assignment: Assignment, column: number, to: Destination): Assignment {
  const { mapping, extraColumns, newFields } = assignment;
  const others = Object.entries(mapping).filter(([, mapped]) => mapped !== column);
  return {
    ...assignment,
    mapping: Object.fromEntries(to === 'extra' || to === 'none' ? others : [...others, [to, column]]),
    extraColumns: [...extraColumns.filter((kept) => kept !== column), ...(to === 'extra' ? [column] : [])],
    newFields: newFields.filter((field) => field.column !== column),
  };
}

/** The combination's other columns go on making its field. */
function withoutPart(assignment: Assignment, column: number): Assignment {
  const combination = combinationOf(assignment, column);
  if (!combination) return assignment;
  const rest = { ...combination, columns: combination.columns.filter((one) => one !== column) };
  const combinations = assignment.combinations.filter((one) => one !== combination);
  const [field] = rest.fields as [string];
  const isHeir = assignment.mapping[field] === column && rest.columns.length > 0 && field !== 'status';
  return {
    ...assignment,
    mapping: isHeir ? { ...assignment.mapping, [field]: rest.columns[0]! } : assignment.mapping,
    combinations: rest.columns.length > 1 ? [...combinations, rest] : combinations,
  };
}

function withoutCombinations(
  assignment: Assignment,
  isDropped: (one: ImportCombination) => boolean,
): Assignment {
  return assignment.combinations.filter(isDropped).reduce(uncombine, assignment);
}

/** Each column keeps one field at most, as each field of a column that was split would get the whole cell. */
export function uncombine(assignment: Assignment, combination: ImportCombination): Assignment {
  const later: string[] = combination.fields.slice(1);
  return {
    ...assignment,
    mapping: Object.fromEntries(Object.entries(assignment.mapping).filter(([key]) => !later.includes(key))),
    combinations: assignment.combinations.filter((one) => one !== combination),
  };
}

/** The column leaves its combination, and the field leaves the columns that it had. */
export function assign(assignment: Assignment, column: number, to: Destination): Assignment {
  const freed = withoutCombinations(withoutPart(assignment, column), ({ fields }) =>
    fields.some((one) => one === to),
  );
  return withDestination(freed, column, to);
}

/** The combination takes its columns and fields from wherever they were. */
export function combine(assignment: Assignment, combination: ImportCombination): Assignment {
  const { columns, fields } = combination;
  const rivalled = withoutCombinations(assignment, (one) =>
    one.fields.some((field) => fields.includes(field)),
  );
  // A column that also fills an own field, such as a second phone's, goes on doing so.
  const isKept = (column: number): boolean => /^(?:new$|own_)/.test(destinationOf(assignment, column));
  const freed = columns.reduce(
    (next, column) => (isKept(column) ? withoutPart(next, column) : assign(next, column, 'none')),
    rivalled,
  );
  const mapped = fields.map((field) => [field, columns[0]!] as const).filter(([field]) => field !== 'status');
  return {
    ...freed,
    mapping: { ...freed.mapping, ...Object.fromEntries(mapped) },
    combinations: [...freed.combinations, combination],
  };
}

/**
 * New fields stay in the order of their columns, which is the order that they get in the form. A further column of a
 * combination stays in it: a date of death can both set the status and be kept.
 */
export function withNewField(assignment: Assignment, field: NewField): Assignment {
  const isMapped = Object.values(assignment.mapping).includes(field.column);
  const freed = (isMapped ? assign : withDestination)(assignment, field.column, 'none');
  return { ...freed, newFields: [...freed.newFields, field].sort((a, b) => a.column - b.column) };
}

/** Until the user changes a combination, none is sent, so that the server goes on suggesting those that fit. */
export function withAssignment(options: ImportOptions, before: Assignment, after: Assignment): ImportOptions {
  const { combinations, ...plain } = after;
  if (JSON.stringify(combinations) === JSON.stringify(before.combinations)) return { ...options, ...plain };
  // The list now says which combinations hold, and a switch that is off must not overrule it.
  return { ...options, ...after, turnedOff: options.turnedOff?.filter((code) => !isCombining(code)) };
}

/** Drops the choices that a change makes meaningless, so that they are detected afresh. */
export function withReading(options: ImportOptions, change: ImportOptions): ImportOptions {
  if ('dateOrder' in change || 'decimalMark' in change) return { ...options, ...change };
  if ('sheet' in change || 'sheetsRead' in change) return change;
  return { ...withoutColumnChoices(options), ...change };
}
