import { z } from 'zod';
import { isDay } from '@kutuk/locale/calendar';
import { CITIZEN_FIELDS, GENDERS, STATUSES } from './citizen-fields.js';
import { type Period, periodSchema } from './period.js';

/** The citizen's fields, and `name` (any word of either name), `age` and the record's own facts. */
export const FILTER_FIELDS = [
  ...CITIZEN_FIELDS,
  'name',
  'age',
  'createdAt',
  'updatedAt',
  'importId',
] as const;
export type FilterField = (typeof FILTER_FIELDS)[number];

export const OPERATORS = ['is', 'contains', 'startsWith', 'atLeast', 'atMost', 'missing', 'present'] as const;
export type Operator = (typeof OPERATORS)[number];

/** Text compares without case or accents. Bounds are inclusive. `is` with a list means any of them. */
export interface Condition {
  field: FilterField;
  operator: Operator;
  value?: string | number | string[];
  /** The relative period that `value` came from. A saved report recomputes `value` from it whenever it is read. */
  period?: Period;
}

/** `not` is the complement, so it also holds for records whose value is unknown. */
export type Filter = Condition | { all: Filter[] } | { any: Filter[] } | { not: Filter };

export const EVERYONE: Filter = { all: [] };

interface FieldKind {
  readonly operators: readonly Operator[];
  readonly accepts: (value: string | number) => boolean;
}

const PRESENCE = ['missing', 'present'] as const;
const ORDERED = ['is', 'atLeast', 'atMost', ...PRESENCE] as const;
const oneOf = (values: readonly unknown[]): FieldKind => ({
  operators: ['is', ...PRESENCE],
  accepts: (value) => values.includes(value),
});
const TEXT: FieldKind = {
  operators: ['is', 'contains', 'startsWith', ...PRESENCE],
  accepts: (value) => value !== '',
};
const DAY: FieldKind = { operators: ORDERED, accepts: (value) => isDay(String(value)) };

const KINDS: Partial<Record<FilterField, FieldKind>> = {
  // A filter is saved, logged and shown to models, so it never holds an identity number.
  nationalId: { operators: PRESENCE, accepts: () => false },
  name: { ...TEXT, operators: ['is', 'startsWith'] },
  gender: oneOf(GENDERS),
  status: oneOf(STATUSES),
  birthDate: DAY,
  createdAt: DAY,
  updatedAt: DAY,
  age: { operators: ORDERED, accepts: (value) => /^\d{1,3}$/.test(String(value)) },
  importId: { operators: ['is', ...PRESENCE], accepts: (value) => z.guid().safeParse(value).success },
};

function faultOf({ field, operator, value }: Condition): string | undefined {
  const kind = KINDS[field] ?? TEXT;
  if (!kind.operators.includes(operator)) return `${field}: ${kind.operators.join(' | ')}`;
  if (operator === 'missing' || operator === 'present') return undefined;
  const values = Array.isArray(value) && operator === 'is' ? value : [value];
  const isUsable = values.every((one) => one !== undefined && !Array.isArray(one) && kind.accepts(one));
  return isUsable ? undefined : `${field} ${operator}: value`;
}

const text = z.string().max(500);

export const conditionSchema = z
  .strictObject({
    field: z.enum(FILTER_FIELDS),
    operator: z.enum(OPERATORS),
    value: z.union([text, z.number(), z.array(text).min(1).max(200)]).optional(),
    period: periodSchema.optional(),
  })
  .superRefine((condition, context) => {
    const fault = faultOf(condition);
    if (fault) context.addIssue({ code: 'custom', message: fault });
  })
  .meta({ id: 'Condition' });

export const filterSchema: z.ZodType<Filter, Filter> = z
  .lazy(() =>
    z.union([
      conditionSchema,
      z.strictObject({ all: z.array(filterSchema).max(50) }),
      z.strictObject({ any: z.array(filterSchema).max(50) }),
      z.strictObject({ not: filterSchema }),
    ]),
  )
  .meta({ id: 'Filter' });
