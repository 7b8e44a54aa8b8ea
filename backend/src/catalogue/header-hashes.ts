import { createHash } from 'node:crypto';
import { foldedWords } from '@kutuk/locale/text';

export const headerWords = (text: string): string => foldedWords(text).join(' ');

/** A hash of each header, or null for a column without one. The second of two equal headers has another hash. */
export function headerHashes(headers: readonly string[]): (string | null)[] {
  const names = headers.map(headerWords);
  return names.map((name, column) => {
    const copy = names.slice(0, column).filter((earlier) => earlier === name).length;
    return name ? createHash('sha256').update(`${name}|${copy}`).digest('hex') : null;
  });
}
