import { isCommonGivenName } from '@kutuk/locale/common-names';
import { foldedWords, tidy } from '@kutuk/locale/text';
import { FIELDS } from '../../catalogue/index.js';
import { LOOKS } from '../mapping/column-profile.js';
import { fieldsSharing } from '../mapping/column-groups.js';
import { putsFamilyNameFirst } from '../mapping/header-match.js';
import type { Merge } from '../readers/workbook.js';
import { sureFieldOf } from './column-order.js';

const MOST = 0.6;

/** The headers for the columns that one header stands over. `share` tests the cells of the nth of them. */
function partsOf(
  header: string,
  isMerged: boolean,
  share: (nth: number, test: (text: string) => boolean) => number,
): string[] | undefined {
  const all = (...tests: ((text: string) => boolean)[]): boolean =>
    tests.every((test, nth) => share(nth, test) >= MOST);
  const isWords = (text: string): boolean => LOOKS.name(text) || text === '"';

  const pair = fieldsSharing(header);
  if (pair) {
    const dateAt = [0, 1].find((nth) => share(nth, (text) => LOOKS.date(text) || LOOKS.serial(text)) >= MOST);
    const fields = pair.includes('birthDate')
      ? dateAt !== undefined &&
        share(1 - dateAt, isWords) >= MOST &&
        (pair[dateAt] === 'birthDate' ? pair : pair.toReversed())
      : all(isWords, isWords) && share(0, LOOKS.severalWords) < MOST && pair;
    return fields ? fields.map((field) => FIELDS[field].label.tr) : undefined;
  }
  const isUpTo =
    (most: number) =>
    (text: string): boolean =>
      /^\d\d?$/.test(text) && Number(text) <= most;
  const isMonth = (text: string): boolean => isUpTo(12)(text) || LOOKS.name(text);
  const isYear = (text: string): boolean => /^(19|20)?\d\d$/.test(text);
  switch (sureFieldOf(header)) {
    case 'fullName': {
      const isFamilyFirst = putsFamilyNameFirst(header);
      // A whole name with an unnamed note beside it ends in a family name.
      const isOneName = (text: string): boolean =>
        !text.includes(' ') || (!isFamilyFirst && isCommonGivenName(foldedWords(text).at(-1) ?? ''));
      const isParted =
        isMerged ||
        share(0, isOneName) >= 0.5 ||
        share(1, LOOKS.familyName) > share(0, LOOKS.familyName) + 0.3;
      if (!all(isWords, isWords) || !isParted) return undefined;
      return isFamilyFirst ? ['Soyadı', 'Adı'] : ['Adı', 'Soyadı'];
    }
    case 'birthDate':
      return all(isUpTo(31), isMonth, isYear) ? ['Doğum Günü', 'Doğum Ayı', 'Doğum Yılı'] : undefined;
    case 'province':
      return /ilce/.test(foldedWords(header).join('')) && all(LOOKS.province, LOOKS.district)
        ? ['İl', 'İlçe']
        : undefined;
    default:
      return undefined;
  }
}

/** Gives each column its own header where one is merged over several, as `Adı Soyadı` over both names. */
export function spreadHeaders(headers: string[], rows: string[][], merges: Merge[]): string[] {
  const spread = [...headers];
  headers.forEach((header, column) => {
    const isCovered = (nth: number): boolean => [undefined, '', header].includes(headers[column + nth]);
    if (header === '' || spread[column] !== header || !isCovered(1)) return;
    const filled = rows.filter((cells) => cells[column] && cells.filter(Boolean).length > 1);
    const isMerged = merges.some((merge) => merge.column === column && merge.columns > 1);
    const parts = partsOf(header, isMerged, (nth, test) =>
      isCovered(nth)
        ? filled.filter((cells) => test(tidy(cells[column + nth] ?? ''))).length / (filled.length || 1)
        : 0,
    );
    if (parts) spread.splice(column, parts.length, ...parts);
  });
  return spread;
}
