import { asTag, type Tag } from '../tags.js';
import type { Meaning } from '../term.js';

export interface Entry {
  readonly spelling: string;
  readonly takesSuffixes: boolean;
  readonly tags: readonly Tag[];
  readonly meaning: Meaning;
}

/** One sense and its comma-separated spellings in Turkish and English. `kadın-` also takes suffixes. */
export function sense(tags: string, turkish: string, english: string, meaning: Meaning = {}): Entry[] {
  const entries = (spellings: string, language: Tag): Entry[] =>
    spellings
      .split(',')
      .map((spelling) => spelling.trim())
      .filter(Boolean)
      .map((spelling) => ({
        spelling: spelling.replace(/-$/, ''),
        takesSuffixes: spelling.endsWith('-'),
        tags: [...tags.split(' ').map(asTag), language],
        meaning,
      }));
  return [...entries(turkish, 'tr'), ...entries(english, 'en')];
}
