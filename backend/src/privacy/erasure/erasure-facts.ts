import type { Mention } from './mentions.js';

/**
 * What an erasure's audit event keeps, so that it can be repeated on a restored backup. Texts are named by their
 * row, because a mention's own id is a hash of the text, against which names could be tried.
 */
export interface ErasureFacts {
  /** Every record of the person, when there are several. */
  readonly recordIds?: readonly string[];
  /** Rows in which every mention was struck, including uncertain ones. */
  readonly struckRowIds?: readonly string[];
  /** Rows in which a certain mention was left. */
  readonly sparedRowIds?: readonly string[];
}

const rowsOf = (mentions: readonly Mention[]): string[] => [
  ...new Set(mentions.map(({ passage }) => passage.rowId)),
];

export function erasureFacts(
  recordIds: readonly string[],
  struck: readonly Mention[],
  spared: readonly Mention[],
): Record<string, readonly string[]> {
  const withSpared = new Set(rowsOf(spared));
  const facts: Required<ErasureFacts> = {
    recordIds: recordIds.length > 1 ? recordIds : [],
    struckRowIds: rowsOf(struck.filter(({ certain }) => !certain)).filter((row) => !withSpared.has(row)),
    sparedRowIds: rowsOf(spared.filter(({ certain }) => certain)),
  };
  return Object.fromEntries(Object.entries(facts).filter(([, ids]) => ids.length > 0));
}

/** Whether a repeated erasure strikes this mention. */
export function wasStruck({ passage, certain }: Mention, facts: ErasureFacts): boolean {
  if (facts.struckRowIds?.includes(passage.rowId)) return true;
  return certain && !facts.sparedRowIds?.includes(passage.rowId);
}
