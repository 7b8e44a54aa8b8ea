/** How two values compare. Each field uses the levels that make sense for it. */
export const LEVEL_NAMES = [
  'missing',
  'equal',
  /** One is part of the other: a dropped or initialled second name, a doubled surname, no flat number. */
  'partial',
  'typo',
  'similar',
  /** Alike, yet both are names in their own right, as twins often have: Erkan and Serkan. Of days: some weeks apart. */
  'lookalike',
  /** Day and month, or given and family name, in each other's place. */
  'swapped',
  /** The same year, with 1 January standing in for the day in one record. */
  'placeholder',
  'yearOff',
  'different',
  'generationApart',
  /** Two valid identity numbers that differ. */
  'conflict',
] as const;

export type LevelName = (typeof LEVEL_NAMES)[number];
export const LEVELS = LEVEL_NAMES.length;

export const MISSING = 0;
export const EQUAL = 1;
export const PARTIAL = 2;
export const TYPO = 3;
export const SIMILAR = 4;
export const LOOKALIKE = 5;
export const SWAPPED = 6;
export const PLACEHOLDER = 7;
export const YEAR_OFF = 8;
export const DIFFERENT = 9;
export const GENERATION_APART = 10;
export const CONFLICT = 11;

export type ByLevel = Partial<Record<LevelName, number>>;

export function levelArray(values: ByLevel): number[] {
  return LEVEL_NAMES.map((name) => values[name] ?? 0);
}
