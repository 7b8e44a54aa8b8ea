import { foldedWords } from '../../locale/text.js';

const STRUCK = '█████';

/** Strikes out each of the folded words wherever it stands, and keeps any suffix after an apostrophe. */
export function strikeOut(text: string, words: ReadonlySet<string>): string {
  const strike = (token: string): string => (words.has(foldedWords(token).join('')) ? STRUCK : token);
  return text.replace(/[\p{L}\p{M}\p{N}'’]+/gu, (token) => strike(token).replace(/[^'’]+/g, strike));
}
