import { foldedWords } from '@kutuk/locale/text';
import { genderOf } from '../cleaning/words.js';
import {
  EXACT,
  isAboutAnother,
  isAnotherPersons,
  matchHeader,
  namesAnotherFact,
  wordsOfHeader,
} from '../mapping/header-match.js';
import type { ImportField } from '../mapping/mapping.js';
import type { Merge } from '../readers/workbook.js';
import { namesAName, sureFieldOf } from './column-order.js';

const PLACE_FIELDS: readonly ImportField[] = [
  'province',
  'district',
  'neighbourhood',
  'address',
  'postalCode',
];
// These match folded words with single spaces.
const TITLE = /\b(?:liste|rapor|cetvel|cizelge|belediye|mudurlug|baskanlig|muhtarlig|list\b|report)/;
const OTHER_PLACE =
  /\b(?:nufus|nufusa|kutuk|kutuge|memleket|memleketi|kayitli|dogum|dogdugu|birth|registry|registered|registration)\b/;
const OWN =
  /\b(?:ikamet|oturdugu|yasadigi|yerlesim|yerlestigi|guncel|simdiki|kendi|basvuran|basvuru sahibi|hak sahibi|ogrenci|hasta|yararlan|home|residen|current|applicant)/;
const PART =
  /^(?:gun|gunu|ay|ayi|yil|yili|day|month|year|ev|is|cep|sabit|home|work|no|kapi|kapi no|daire|kat|tarih|tarihi|yer|yeri|date|place)$/;
const CHILD = /^(?:cocuk|cocugu|cocugun|cocuga|child|childs|bebek|bebegin)$/;

const keyOf = (text: string): string => foldedWords(text).join(' ');

/** Whether the upper header makes its columns another person's, or another fact than the lower one names. */
function changesMeaning(group: string): boolean {
  // The heading of a person's own basic facts.
  if (/^(?:nufus|kayit|basvuru) (?:ve \w+ )?bilgi/.test(keyOf(group))) return false;
  return isAboutAnother(group) || namesAnotherFact(group) || OTHER_PLACE.test(keyOf(group));
}

/** For each column, the upper header that stands over it. Without merged cells, only the lower headers show where it ends. */
function groupsOf(upper: string[], lower: string[], merges: Merge[]): string[] {
  let start = -1;
  return lower.map((below, column) => {
    const field = sureFieldOf(below);
    if (upper[column]) start = column;
    else if (start >= 0) {
      const group = upper[start]!;
      const merge = merges.find((one) => one.column === start);
      const isRepeat = field && lower.slice(start, column).some((other) => sureFieldOf(other) === field);
      const isNoPlace =
        field && !PLACE_FIELDS.includes(field) && OTHER_PLACE.test(keyOf(group)) && !isAnotherPersons(group);
      const hasEnded = merges.length > 0 ? column >= start + (merge?.columns ?? 1) : isRepeat || isNoPlace;
      if (hasEnded || !lower[start] || lower[start] === group) start = -1;
    }
    return upper[start] ?? '';
  });
}

/** Reads two rows as one header. `merges` are those that begin in the upper row. */
export function joinHeaders(upper: string[], written: string[], merges: Merge[]): string[] {
  const lower = Array.from(
    { length: Math.max(upper.length, written.length) },
    (_, column) => written[column] ?? '',
  );
  const groups = groupsOf(upper, lower, merges);
  return lower.map((below, column) => {
    const group = groups[column]!;
    if (!below || !group || below === group) return below || (upper[column] ?? '');
    const joined = `${group} ${below}`;
    if ((matchHeader(joined)?.confidence ?? 0) >= EXACT - 0.05) return joined;
    const field = matchHeader(below)?.field;
    const rivals = groups.filter(
      (other, at) => field && other !== group && sureFieldOf(lower[at]!) === field,
    );
    const isRegistry = OTHER_PLACE.test(keyOf(group)) && PLACE_FIELDS.includes(field!) && rivals.length > 0;
    const isElsewhere =
      isRegistry || (!OWN.test(keyOf(group)) && rivals.some((other) => OWN.test(keyOf(other))));
    const isPart = PART.test(keyOf(below)) && !/^(?:no|kapi|daire|kat)/.test(keyOf(below));
    return changesMeaning(group) || isElsewhere || (isPart && !field) ? joined : below;
  });
}

/** Whether the row above a header says whose columns these are, and is not a title or a line of details. */
export function namesGroups(upper: string[], lower: string[], joined: string[]): boolean {
  const texts = upper.filter(Boolean);
  const isLabel = (text: string): boolean =>
    !/[:\d]/.test(text) && text.split(' ').length <= 5 && !TITLE.test(keyOf(text));
  if (texts.length === 0 || !texts.every(isLabel)) return false;
  const fields = lower.flatMap((header) => sureFieldOf(header) ?? []);
  const hasRepeats = new Set(fields).size < fields.length;
  const staysReadable = asChildsOwn(joined).some(namesAName) || !lower.some(namesAName);
  const changes = joined.some((header, column) => header !== (lower[column] ?? ''));
  return (
    changes &&
    staysReadable &&
    (hasRepeats || texts.length > 1 || upper.findIndex(Boolean) > lower.findIndex(Boolean))
  );
}

/** Whether the row under a header names the parts of its columns, and is not the first person. */
export function namesParts(upper: string[], lower: string[], joined: string[]): boolean {
  const fillsGap = lower.some(
    (text, column) => text && (!upper[column] || upper[column] === upper[column - 1]),
  );
  const isKnown = (text: string, column: number): boolean =>
    sureFieldOf(joined[column]!) !== undefined ||
    sureFieldOf(text) !== undefined ||
    PART.test(keyOf(text)) ||
    genderOf(text) !== undefined;
  const filled = lower.filter(Boolean).length;
  const known = lower.filter((text, column) => text && isKnown(text, column)).length;
  const holdsName = lower.some(
    (text, column) => text && text !== upper[column] && namesAName(upper[column] ?? '') && !namesAName(text),
  );
  return fillsGap && filled > 1 && known >= filled / 2 && !holdsName;
}

/** In a list of children and their guardians, with nobody else's name in it, the child is the person. */
export function asChildsOwn(headers: string[]): string[] {
  if (headers.some(namesAName)) return headers;
  const own = headers.map((header) =>
    wordsOfHeader(header).some((word) => CHILD.test(word))
      ? header
          .split(' ')
          .filter((word) => !CHILD.test(keyOf(word)) && !/^(?:ait|bilgi\w*)$/.test(keyOf(word)))
          .join(' ') || header
      : header,
  );
  return own.some(namesAName) ? own : headers;
}
