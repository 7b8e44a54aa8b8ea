import type { Period } from './period.js';

export const OPERATORS = [
  'is',
  'contains',
  'startsWith',
  'atLeast',
  'atMost',
  'over',
  'under',
  'missing',
  'present',
] as const;
export type Operator = (typeof OPERATORS)[number];

/** No field's key is longer. */
export const MAX_KEY_LENGTH = 100;

/** Text compares without case or accents. `is` with a list means any of them, and on several choices "has". */
export interface Condition {
  /** The key of a field in the catalogue. */
  field: string;
  operator: Operator;
  value?: string | number | boolean | string[];
  /** The relative period that `value` came from. A saved report recomputes `value` from it whenever it is read. */
  period?: Period;
}

/** `not` is the complement, so it also holds for records whose value is unknown. */
export type Filter = Condition | { all: Filter[] } | { any: Filter[] } | { not: Filter };

export const EVERYONE: Filter = { all: [] };
