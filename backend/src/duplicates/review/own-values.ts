import { fold } from '@kutuk/locale/text';
import { type OwnField, type OwnValue, presentOwnValues, type StoredValues } from '../../catalogue/index.js';
import type { Agreement } from './compare-fields.js';
import type { MergeCandidate, MergeSuggestion, Side } from './suggest-merge.js';

export interface OwnComparison {
  readonly key: string;
  readonly agreement: Agreement;
  /** The record whose value holds all that the other's does, if only one of them does. */
  readonly fuller?: Side;
}

function compare(a: OwnValue | undefined, b: OwnValue | undefined): Omit<OwnComparison, 'key'> {
  if (a === undefined) return b === undefined ? { agreement: 'empty' } : { agreement: 'onlyB', fuller: 'b' };
  if (b === undefined) return { agreement: 'onlyA', fuller: 'a' };
  if (Array.isArray(a) && Array.isArray(b)) {
    const together = new Set([...a, ...b]).size;
    if (together > Math.max(a.length, b.length)) return { agreement: 'different' };
    if (a.length === b.length) return { agreement: 'equal' };
    return { agreement: 'partial', fuller: a.length > b.length ? 'a' : 'b' };
  }
  if (a === b) return { agreement: 'equal' };
  return { agreement: fold(String(a)) === fold(String(b)) ? 'spelling' : 'different' };
}

export function compareOwnValues(
  a: StoredValues | null,
  b: StoredValues | null,
  fields: readonly OwnField[],
): OwnComparison[] {
  const [ofA, ofB] = [presentOwnValues(fields, a), presentOwnValues(fields, b)];
  return fields.map(({ key }) => ({ key, ...compare(ofA[key], ofB[key]) }));
}

/** A withheld field cannot be chosen, so the kept record's value stays. The merge is not sure if that loses the other. */
export function withWithheldValues(
  suggestion: MergeSuggestion,
  comparisons: readonly OwnComparison[],
): MergeSuggestion {
  const losesValue = comparisons.some(
    ({ agreement, fuller }) =>
      agreement === 'different' || (agreement === 'partial' && fuller !== suggestion.keep),
  );
  return losesValue && suggestion.confidence === 'high'
    ? { ...suggestion, confidence: 'medium' }
    : suggestion;
}

/** Adds the own fields to a suggestion. Such values change over time, so the newer record wins a conflict. */
export function withOwnValues(
  suggestion: MergeSuggestion,
  comparisons: readonly OwnComparison[],
  a: MergeCandidate,
  b: MergeCandidate,
): MergeSuggestion {
  const lead = a.updatedAt.getTime() - b.updatedAt.getTime();
  const newer = lead === 0 ? suggestion.keep : lead > 0 ? 'a' : 'b';
  const conflicts = comparisons.filter(({ agreement }) => agreement === 'different').map(({ key }) => key);
  const choices = comparisons.map(({ key, agreement, fuller }): [string, Side] => [
    key,
    fuller ?? (agreement === 'different' ? newer : suggestion.keep),
  ]);
  return {
    ...suggestion,
    choices: { ...suggestion.choices, ...Object.fromEntries(choices) },
    conflicts: [...suggestion.conflicts, ...conflicts],
    confidence: suggestion.confidence === 'high' && conflicts.length > 0 ? 'medium' : suggestion.confidence,
  };
}
