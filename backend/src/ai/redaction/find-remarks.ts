import type { Names } from './find-names.js';
import { isRegisterWord } from './lexicon/register-words.js';
import { SENSITIVE_WORD } from './lexicon/sensitive-words.js';
import { anyWord } from './lexicon/word-set.js';
import type { Span } from './span.js';
import type { TenantWords } from './tenant-words.js';
import type { Word } from './words.js';

const CONJUNCTION = anyWord('icin ama fakat cunku diye so but because');
const THIS_PERSON =
  /(?<!\p{L})(?:bu (?:kişi|kisi|vatanda|sakin|şah|kad[ıi]n|adam|han[ıi]m|bey|çocu|kay[ıi]t|kayd)|kendisi|this (?:person|resident|man|woman)|s?he (?!\p{Lu}))/iu;
/** These ask about a group, as in "kaç engelli var" (how many are disabled). */
const ABOUT_A_GROUP = anyWord(
  'kac kaci sayisi.* sayilari.* oranlari.* dagilim.* olanlar.* listele.* many number list count',
);

/** Splits the words into clauses, and leaves out the personal values that have placeholders of their own. */
function clausesOf(words: readonly Word[], isApart: (word: Word) => boolean): Word[][] {
  const clauses: Word[][] = [[]];
  for (const word of words) {
    const isBreak = isApart(word) || CONJUNCTION.test(word.folded);
    if (isBreak || /[,;:.!?]\s|[\n|]/.test(word.gap)) clauses.push([]);
    if (!isBreak) clauses.at(-1)!.push(word);
  }
  return clauses;
}

/** In a text about a particular person, each clause that speaks of health, belief, origin or convictions. */
export function findRemarks(
  text: string,
  words: readonly Word[],
  names: Names,
  numbers: readonly Span[],
  tenant: TenantWords,
): Span[] {
  const isSensitive = ({ folded, readings }: Word): boolean =>
    SENSITIVE_WORD.test(folded) || readings.some(({ stem }) => tenant.sensitive.has(stem));
  if (!words.some(isSensitive)) return [];
  const covers = (spans: readonly Span[], { start }: Word): boolean =>
    spans.some((span) => span.start <= start && start < span.end);
  // An unknown word is hidden like a name, but may be a diagnosis. Only a capitalised one counts as the person.
  const isName = (word: Word): boolean =>
    covers(names.spans, word) && (word.isCapitalised || !isSensitive(word));
  const isCertain = names.isCertain || numbers.length > 0;
  if (!isCertain && !words.some(isName) && !THIS_PERSON.test(text)) return [];
  if (!isCertain && words.some(({ folded }) => ABOUT_A_GROUP.test(folded))) return [];

  // A remark often runs on over several clauses. Only those in the register's own words, the requests, are left.
  const isRemark = (clause: Word[]): boolean =>
    clause.length > 0 &&
    (clause.some(isSensitive) ||
      clause.filter(({ readings }) => readings.some(({ stem }) => isRegisterWord(stem))).length <=
        clause.length / 2);
  const spans: Span[] = [];
  for (const clause of clausesOf(words, (word) => isName(word) || covers(numbers, word)).filter(isRemark)) {
    const continues = spans.length > 0 && spans.at(-1)!.end === clause[0]!.start - clause[0]!.gap.length;
    spans.push({
      start: continues ? spans.pop()!.start : clause[0]!.start,
      end: clause.at(-1)!.end,
      kind: 'VALUE',
    });
  }
  return spans;
}
