import { today } from '@kutuk/locale/calendar';
import { fold, foldedWords } from '@kutuk/locale/text';
import type { FieldType } from '../own-field.js';
import { isAmount } from './amounts.js';
import { isSpreadsheetError, meansEmpty } from './cell-text.js';
import { labelsIn } from './choice-labels.js';
import { cleanDate, DATE_ORDERS } from './dates.js';
import { yesOrNo } from './yes-no.js';

/** The share of a column's cells that must fit a type. The others are kept and flagged. */
const ENOUGH = 0.7;
const CHOICES = { most: 40, longestLabel: 60, mostForEachUse: 0.6 };

// These match a header's folded words.
const CODE_HEADER = /\b(kod|kodu|barkod\w*|iban|hesap no\w*|tel|telefon\w*|gsm|code|barcode|phone)\b/;
const DATE_HEADER = /\b(tarih\w*|date)\b/;
const QUESTION_HEADER = /\b(m[iu]|m[iu]d[iu]r)$|^(is|has) /;
const FREE_TEXT_HEADER =
  /\b(not|notu|notlar\w*|aciklama\w*|yorum\w*|adres\w*|notes?|comments?|remarks?|description)\b/;

/** Digits that a number would spoil: a leading zero, or more of them than any amount has, as in a phone number. */
const CODE = /^'?0\d[\d ]*$|^\+?(?:\d ?){10,}$|^\d[.,]\d+E\+[1-9]\d$|^[A-Z]{2}\d\d(?: ?[A-Z\d]){11,30}$/i;

/** The day decides only the century of a two-digit year, which does not matter here. */
const ANY_STYLE = DATE_ORDERS.map((order) => ({ order, date1904: false, today: today() }));

const isDate = (text: string): boolean =>
  ANY_STYLE.some((rules) => typeof cleanDate(text, rules) === 'string');

const shareOf = (texts: readonly string[], fits: (text: string) => boolean): number =>
  texts.filter(fits).length / Math.max(texts.length, 1);

function holdsAnswers(header: string, texts: readonly string[]): boolean {
  const answers = texts.filter((text) => yesOrNo(text) !== undefined || !meansEmpty(text));
  const isDigit = (text: string): boolean => /^\d+$/.test(text);
  // Noughts and ones may be a count, and "yok" may stand among numbers or choices for "none".
  const hasWords = answers.some((text) => !isDigit(text) && !meansEmpty(text) && yesOrNo(text) !== undefined);
  const others = answers.filter((text) => !meansEmpty(text) && text !== '0');
  const fits = (text: string): boolean => yesOrNo(text) !== undefined;
  if (!hasWords && !(QUESTION_HEADER.test(header) && answers.every(fits))) return false;
  // A third answer that many give, such as "Kısmen", is no slip.
  const strays = answers.filter((text) => !fits(text)).map(fold);
  if (strays.length > answers.length / 10 && new Set(strays).size <= strays.length / 3) return false;
  return shareOf(answers, fits) >= ENOUGH && (others.length === 0 || shareOf(others, fits) > 0.5);
}

function holdsDates(header: string, texts: readonly string[]): boolean {
  // A plain number may be a spreadsheet's day number, but only beside real dates or under a date's header.
  const written = shareOf(texts, (text) => !isAmount(text) && isDate(text));
  return (written >= 0.3 || DATE_HEADER.test(header)) && shareOf(texts, isDate) >= ENOUGH;
}

function choiceType(texts: readonly string[]): FieldType {
  const isFewAndRepeated = (labels: readonly string[]): boolean => {
    const { size } = new Set(labels);
    const areShort = shareOf(labels, (label) => label.length <= CHOICES.longestLabel) >= 0.95;
    return areShort && size <= CHOICES.most && size <= labels.length * CHOICES.mostForEachUse;
  };
  const wholes = texts.map(fold);
  const lists = [...new Set(wholes)].map((text) => labelsIn(text, 'choices', new Map()));
  // A comma separates choices only if a part also stands alone or in other company.
  const parts = lists.flat();
  const isList = lists.some((list) => list.length > 1) && new Set(parts).size < parts.length;
  if (isList && isFewAndRepeated(wholes.flatMap((text) => labelsIn(text, 'choices', new Map()))))
    return 'choices';
  return isFewAndRepeated(wholes) ? 'choice' : 'text';
}

/** Whether a header announces notes or the like. */
export const namesFreeText = (label: string): boolean => FREE_TEXT_HEADER.test(foldedWords(label).join(' '));

/** The type that suits a column, from its header and the tidied texts of some of its cells. */
export function suggestType(label: string, cells: readonly string[]): FieldType {
  const header = foldedWords(label).join(' ');
  const written = cells.filter((text) => text !== '' && !isSpreadsheetError(text));
  const texts = written.filter((text) => !meansEmpty(text));
  if (holdsAnswers(header, written)) return 'boolean';
  if (texts.length === 0) return DATE_HEADER.test(header) ? 'date' : 'text';
  if (holdsDates(header, texts)) return 'date';
  const codes = shareOf(texts, (text) => CODE.test(text));
  const numbers = shareOf(texts, isAmount);
  // One slip among amounts with decimals or units does not make them codes.
  const arePlain = shareOf(texts, (text) => /^'?[\d ]+$/.test(text)) >= 0.9;
  if (codes >= 0.1 || (codes > 0 && arePlain) || (numbers > 0 && CODE_HEADER.test(header))) return 'text';
  if (numbers >= ENOUGH) return 'number';
  return namesFreeText(label) ? 'text' : choiceType(texts);
}
