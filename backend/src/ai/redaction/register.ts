import type { OwnField } from '../../catalogue/index.js';

export interface RegisteredName {
  readonly word: string;
  /** False for a word that stands only in family names. */
  readonly isGiven: boolean;
}

export type WordPair = readonly [string, string];

/** What redaction asks of the tenant's register. All words are folded. */
export interface Register {
  /** Those of the words that occur in the name of a resident or a parent. */
  names(words: string[]): Promise<RegisteredName[]>;
  /** Those of the pairs whose two words occur in one resident's name. */
  fullNames(pairs: WordPair[]): Promise<WordPair[]>;
  ownFields(): Promise<readonly OwnField[]>;
}

export const EMPTY_REGISTER: Register = {
  names: () => Promise.resolve([]),
  fullNames: () => Promise.resolve([]),
  ownFields: () => Promise.resolve([]),
};
