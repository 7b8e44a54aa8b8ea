import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { fold, foldedWords, tidy, truncate } from '@kutuk/locale/text';
import type { ModelRequest } from '../providers/provider.js';
import type { Lexicon } from './lexicon/lexicon.js';
import { wordSet } from './lexicon/word-set.js';

const LONGEST_TEXT = 400;
/** These say nothing about anyone, even if the request held them too. */
const TECHNICAL_WORDS = wordSet(`
  a and api be config econnrefused econnreset ehostunreach enotfound eai etimedout err for found http in input invalid is
  it json key len max model not of or parser request ssl the this tls to tokens tool type und url x
`);

/** A provider's error may quote the request. Only ordinary words that the conversation did not hold are kept. */
export function redactProviderText(
  text: string,
  { model, system, messages }: ModelRequest,
  lexicon: Lexicon,
): string {
  const parts = messages.flatMap((message) => message.parts);
  const said = parts.map((part) => ('text' in part ? part.text : JSON.stringify(part)));
  const sent = ` ${foldedWords([...system.slice(1), ...said].join(' ')).join(' ')}`;
  const ownWords = foldedWords(model);
  const isSafe = (word: string): boolean => {
    const folded = fold(word);
    if (TECHNICAL_WORDS.has(folded) || ownWords.includes(folded)) return true;
    // A quotation may be cut within a word, so the start of one counts too.
    if (sent.includes(` ${folded}`) || isCommonGivenName(folded) || isCommonFamilyName(folded)) return false;
    return /^\d{1,6}$/.test(word) || (/^[a-z]+$/i.test(word) && lexicon.isWord(word));
  };
  return truncate(tidy(text), LONGEST_TEXT)
    .replace(/[\p{L}\p{M}\p{N}\\]+/gu, (word) => (isSafe(word) ? word : '…'))
    .replace(/…(?:[^\p{L}\p{N}]*…)+/gu, '…');
}
