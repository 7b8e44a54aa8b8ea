import { type CitizenField, meansEmpty, yesOrNo } from '../../catalogue/index.js';
import { genderOfHeader, isTicked, splitBirth } from '../cleaning/cell-parts.js';
import { districtOf, provinceOf, vocabulary } from '../cleaning/words.js';
import { type ColumnProfile, LOOKS } from './column-profile.js';
import type { Combination } from './combination.js';
import { isAboutAnother, wordsOfHeader } from './header-match.js';
import { FILLERS } from './header-words.js';

const DATE_PARTS = vocabulary({
  day: 'gun, gunu, gg, g, day, dd',
  month: 'ay, ayi, aa, a, month, mm',
  year: 'yil, yili, sene, senesi, yyyy, yy, y, year',
});
const BIRTH_WORD = /^(?:dogum|dogdugu|dog|d|dt|dob|birth|born)$/;
const DATE_WORD = /^(?:tarih|tarihi|tar|trh|date)$/;
const PLACE_WORD = /^(?:yer|yeri|place)$/;
const NAME_WORD = /^(?:ad|adi|adlari|isim|ismi|isimleri|name|names|ebeveyn|parents)$/;
const PARENTS = vocabulary({
  fatherName: 'baba, babasi, babasinin, babanin, father, fathers',
  motherName: 'ana, anne, anasi, annesi, annesinin, annenin, mother, mothers',
});
/** Birth years are mostly older than this, and the years of a list's own events are not. */
const RECENT_YEARS = 5;

const tellingWords = (header: string): string[] =>
  wordsOfHeader(header).filter((word) => !FILLERS.has(word) && word !== 'of');

const namesBirth = (header: string): boolean => wordsOfHeader(header).some((word) => BIRTH_WORD.test(word));

/** The two fields that a header such as `Baba/Ana Adı` or `Doğum Yeri ve Tarihi` names, in its order. */
export function fieldsSharing(header: string): CitizenField[] | undefined {
  const words = tellingWords(header);
  const parents = words.filter((word) => !NAME_WORD.test(word)).map((word) => PARENTS.get(word));
  if (parents.length === 2 && parents[0] && parents[1] && parents[0] !== parents[1])
    return [parents[0], parents[1]];
  const facts = words.filter((word) => !BIRTH_WORD.test(word));
  if (facts.length !== 2 || facts.length === words.length) return undefined;
  if (DATE_WORD.test(facts[0]!) && PLACE_WORD.test(facts[1]!)) return ['birthDate', 'birthPlace'];
  return PLACE_WORD.test(facts[0]!) && DATE_WORD.test(facts[1]!) ? ['birthPlace', 'birthDate'] : undefined;
}

/** Whether a cell has a date and a known place. */
export function holdsBirthPlace(text: string): boolean {
  const [date, place] = splitBirth(text);
  return place !== '' && LOOKS.date(date) && (provinceOf(place) ?? districtOf(place, null)) !== undefined;
}

function dateParts(columns: ColumnProfile[]): Combination[] {
  const parts = columns.map(({ header }) => {
    const words = tellingWords(header).filter((word) => !BIRTH_WORD.test(word) && !DATE_WORD.test(word));
    return words.length === 1 ? DATE_PARTS.get(words[0]!) : undefined;
  });
  const saysBirth = (column: number): boolean => namesBirth(columns[column]!.header);
  for (let start = 0; start + 3 <= columns.length; start++) {
    const three = ['day', 'month', 'year'].map((part) => parts.indexOf(part as 'day', start));
    if (three.includes(-1)) break;
    // The parts stand together, unless each says that it belongs to the birth.
    if (three.some((column) => column >= start + 3) && !three.every(saysBirth)) continue;
    const [day, , year] = three.map((column) => columns[column]!);
    const isBirth = three.some(saysBirth);
    const old = year!.values.filter((text) => Number(text) < new Date().getFullYear() - RECENT_YEARS);
    if (day!.share('number') >= 0.5 && (isBirth || old.length > year!.values.length / 2))
      return [{ columns: three, fields: ['birthDate'] }];
  }
  return [];
}

/** Two neighbours called `Kadın` and `Erkek`. Counts of a household's women and men fill both, and are no ticks. */
function genderTicks(columns: ColumnProfile[]): Combination[] {
  for (const [index, first] of columns.slice(0, -1).entries()) {
    const second = columns[index + 1]!;
    const genders = [first, second].map(({ header }) => genderOfHeader(header));
    if (!genders[0] || !genders[1] || genders[0] === genders[1]) continue;
    // A star is a tick here, although it means nothing in other columns.
    const values = [...first.cells, ...second.cells].filter((text) => isTicked(text) || !meansEmpty(text));
    const marks = values.filter((text) => isTicked(text) || yesOrNo(text) === false);
    const both = first.cells.filter((cell, row) => isTicked(cell) && isTicked(second.cells[row]!));
    if (marks.length > values.length * 0.8 && both.length <= first.cells.length / 10)
      return [{ columns: [index, index + 1], fields: ['gender'] }];
  }
  return [];
}

/** The combinations that show before any column has a field. */
export function columnGroups(columns: ColumnProfile[]): Combination[] {
  const shared = columns.flatMap((column) => {
    const { index, header, values } = column;
    const mayBeBirth = header === '' || namesBirth(header);
    const holdsBoth =
      mayBeBirth && !isAboutAnother(header) && values.filter(holdsBirthPlace).length > values.length / 2;
    const fields =
      fieldsSharing(header) ?? (holdsBoth ? (['birthDate', 'birthPlace'] as CitizenField[]) : undefined);
    return fields ? [{ columns: [index], fields }] : [];
  });
  return [...dateParts(columns), ...genderTicks(columns), ...shared];
}
