import { isRegisterWord } from './lexicon/register-words.js';
import { anyWord } from './lexicon/word-set.js';
import { type Span, spansOf } from './span.js';
import { type Word, wordsOf } from './words.js';

const TURKISH_NOTE = anyWord('not(?:u|un[au]|a|lar[ai]|larin[ai])? aciklama(?:ya|yi|sina|sini)?');
const REQUEST =
  '(?:y?[iu]n(?:[iu]z)?|y?[ae]l[iu]m|y?[iu]ver|y?[ae]bilir(?:m.*)?|[aeiu]?r(?:m.*)?|s[ae]n[ae]|y?[ae]c[ae]g[iu][mz]|m[ae]k|[iu]?[ln]s[iu]n)?';
const TURKISH_VERB = new RegExp(
  `^(?:ekle|dus|yaz|al|e[td]|gir|birak|olustur|degistir|guncelle|duzelt|kayde[td]|yap|koy|isle)${REQUEST}$`,
);
const ENGLISH_VERB = anyWord(
  'add write put make leave create edit change update take attach set append record save replace',
);
/** Stands between a note and the request that follows it: "… diye not düş". */
const LINK = anyWord('diye seklinde olarak yazan bir su sunu soyle de da as a');
const ADDRESSEE = anyWord(
  'kaydina kayda dosyasina kisiye icin hakkinda buna ona kendisine (?:hanim|bey|teyze|amca)y?[ae]',
);
const POLITENESS = anyWord('m[iu]s[iu]n(?:[iu]z)? m[iu] lutfen istiyorum please');
const ENGLISH_LEAD_IN = anyWord('saying says say that reading reads');
const QUOTED = /["“«][^"”»]+["”»]?|(?<=^|\s)['‘].+?(?:['’](?=[\s.,;]|$)|$)/gs;
/** A request may stand this many words after the word "note". */
const REACH = 3;

/** The index of the word "note" and that of the verb, if the text asks to write a note. */
function requestIn(words: readonly Word[]): { note: number; verb: number; isEnglish: boolean } | undefined {
  for (const [note, { folded, opensSentence }] of words.entries()) {
    const isEnglish = /^notes?$/.test(folded);
    if (!isEnglish && !TURKISH_NOTE.test(folded)) continue;
    // English "not" is no note, so a bare "not" needs a Turkish verb close by.
    const reach = folded === 'not' ? REACH : words.length;
    const verb = isEnglish
      ? words.findIndex((word, index) => index < note && ENGLISH_VERB.test(word.folded))
      : words.findIndex(
          (word, index) => index > note && index <= note + reach && TURKISH_VERB.test(word.folded),
        );
    if (verb >= 0) return { note, verb, isEnglish };
    const next = words[note + 1];
    const isHeading = next?.gap.includes(':') === true || (isEnglish && opensSentence);
    if (isHeading || (isEnglish && /^(?:that|down)$/.test(next?.folded ?? '')))
      return { note, verb: note, isEnglish };
  }
  return undefined;
}

/** The words without those that only frame a note: whom it is for, links and politeness. */
function textAmong(
  words: readonly Word[],
  isName: (word: Word) => boolean,
  mayHaveAddressee: boolean,
): Span[] {
  const isAddressee = (word: Word, index: number): boolean =>
    ADDRESSEE.test(word.folded) &&
    words
      .slice(0, index)
      .every((one) => isName(one) || one.readings.some(({ stem }) => isRegisterWord(stem)));
  const isFrame = (word: Word): boolean => LINK.test(word.folded) || POLITENESS.test(word.folded);
  let text = words.slice(mayHaveAddressee ? words.findIndex(isAddressee) + 1 : 0);
  while (text[0] && (isName(text[0]) || isFrame(text[0]))) text = text.slice(1);
  while (text.at(-1) && isFrame(text.at(-1)!)) text = text.slice(0, -1);
  // "Son notu düzelt" (correct the last note) dictates nothing.
  const isTrivial =
    text.length <= 2 && text.every(({ folded }) => isRegisterWord(folded) || /^\d+$|nc[iu]$/.test(folded));
  return isTrivial ? [] : [{ start: text[0]!.start, end: text.at(-1)!.end, kind: 'VALUE' }];
}

/** The text of a note that is being dictated. Whom it is for stays outside, so that the model can find them. */
export function findNotes(text: string, words: readonly Word[], names: readonly Span[]): Span[] {
  const request = requestIn(words);
  if (!request) return [];
  const { note, verb, isEnglish } = request;
  const isName = ({ start }: Word): boolean => names.some((name) => name.start === start);
  const restFrom = (start: number): Span[] => [{ start, end: text.trimEnd().length, kind: 'VALUE' }];

  const quoted = spansOf(text, QUOTED, 'VALUE').map(({ start, end, kind }) => ({
    kind,
    start: start + 1,
    end: end - Number(/["”»'’]/.test(text[end - 1]!)),
  }));
  const afterColon = words
    .slice(note + 1)
    .find(({ gap, folded }) => /:\s|\n/.test(gap) || (gap.includes(':') && !/^\d/.test(folded)));
  const isNamedFirst =
    afterColon !== undefined && isName(afterColon) && !names.some(({ start }) => start < afterColon.start);
  if (afterColon && !quoted.some(({ start }) => start <= afterColon.start))
    return isNamedFirst
      ? textAmong(words.slice(words.indexOf(afterColon)), isName, false)
      : restFrom(afterColon.start);
  if (quoted.length > 0) return quoted;

  if (!isEnglish) {
    const between = words.slice(note + 1, verb);
    const parts = [textAmong(words.slice(0, note), isName, true), textAmong(between, isName, false)];
    return [...parts.flat(), ...textAmong(words.slice(verb + 1), isName, true)];
  }
  const rest = words.slice(note + 1);
  const leadIn = rest.findIndex((word) => ENGLISH_LEAD_IN.test(word.folded) || /[,–—-]/.test(word.gap));
  const isFrame = (word: Word): boolean =>
    isName(word) || /^(?:to|for|on|about|in|the|this|her|his|their|record|down|that)$/.test(word.folded);
  const dictated =
    leadIn < 0 ? rest : rest.slice(leadIn + Number(ENGLISH_LEAD_IN.test(rest[leadIn]!.folded)));
  return [
    ...textAmong(words.slice(verb + 1, Math.max(note, verb + 1)), isFrame, false),
    ...textAmong(dictated, isFrame, false),
  ];
}

/** Whether a message asks for a note but puts no text after a colon or in quotes, so that the text may come next. */
export function asksForNoteWithoutText(text: string): boolean {
  return requestIn(wordsOf(text)) !== undefined && !/[:"“]\s*\S/.test(text);
}
