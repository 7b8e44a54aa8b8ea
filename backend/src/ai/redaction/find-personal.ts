import { findAddresses } from './find-addresses.js';
import { findDigitRuns } from './find-digit-runs.js';
import { findNames } from './find-names.js';
import { findNotes } from './find-notes.js';
import { findEmails, findHarmless, findIdentityNumbers, findPhones } from './find-numbers.js';
import { findRemarks } from './find-remarks.js';
import type { Lexicon } from './lexicon/lexicon.js';
import type { Span } from './span.js';
import type { TenantWords } from './tenant-words.js';
import { TermReader } from './terms.js';
import type { Word } from './words.js';

/** Everything in a typed text that must not leave in `private` mode. Where two spans overlap, the earlier one counts. */
export function findPersonal(
  text: string,
  words: readonly Word[],
  remembered: readonly Span[],
  lexicon: Lexicon,
  tenant: TenantWords,
): Span[] {
  const harmless = findHarmless(text);
  const [identityNumbers, emails, phones] = [findIdentityNumbers(text), findEmails(text), findPhones(text)];
  const names = findNames(new TermReader(lexicon, tenant).read(words), lexicon, tenant);
  const addresses = findAddresses(text, words);
  return [
    // Placeholders are stored with the conversation, so an identity number must never become part of another one.
    ...identityNumbers,
    ...findNotes(text, words, names.spans),
    ...emails,
    ...remembered,
    ...findRemarks(text, words, names, [...identityNumbers, ...emails, ...phones, ...addresses], tenant),
    ...harmless,
    ...phones,
    ...addresses,
    ...findDigitRuns(text, words, harmless),
    ...names.spans,
  ];
}
