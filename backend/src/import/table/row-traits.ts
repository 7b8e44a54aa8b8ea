import { isCommonGivenName } from '@kutuk/locale/common-names';
import { foldedWords, tidy } from '@kutuk/locale/text';
import { meansNoName } from '../../catalogue/index.js';
import { isPersonalFact, LOOKS } from '../mapping/column-profile.js';
import { HEADERS } from '../mapping/header-words.js';
import { identifiesPeople, type ImportField, type Mapping } from '../mapping/mapping.js';

// These match folded words with single spaces.
const TOTAL =
  /^(?:(?:genel|ara|sayfa|grand|sub) ?)?(?:toplam|toplami|yekun|totals?|sum|count)\b|^(?:kayit|kisi|satir) (?:sayisi|adedi)\b|^\d+ (?:kisi|kayit|adet|satir|rows?|records?|people)\b/;
const NOTE =
  /^(?:sayfa|page) \d|^(?:not|notlar|notes?|aciklama|kaynak|source|hazirlayan|duzenleyen|onaylayan|kontrol eden|imza|rapor tarihi|yazdirma tarihi|kayit bulunamadi|prepared by|approved by|printed|generated|exported|no records)\b/;
const HEADING =
  /\b(?:mahallesi|koyu|ilcesi|belediyesi|baskanligi|mudurlugu|muhtarligi|listesi|raporu|muduru|memuru|baskani)\b|\w{4}[dt][iu]r$/;
/** Labels that are also people's names. */
const NAME_OR_LABEL = /^(?:kaynak|not|toplam|sum|count)\b/;
const COUNTING_WORD = /^(?:genel|ara|kisi|kayit|sayi|sayisi|adet|erkek|kadin)$/;

const FORMAT_HINT = /^\(.*\)$|^[gd]{2}\W[am]{2}\Wy{2,4}$|^y{4}\W[am]{2}\W[gd]{2}$/i;
const COMMENT = /^(?:#[^A-Z#]|```|\* )/;
const LONG_NUMBER = /^ ?\+?\d[\d./-]{6}/;
const MAY_BE_TOTAL = /toplam|total|yek[uüû]n|\bsum\b/i;

/** Where a row with few cells stands at a table's end: right under it, after a gap, or after a total or note. */
export type FootPlace = 'attached' | 'apart' | 'afterEnd';

export const keyOf = (texts: string[]): string => foldedWords(texts.join(' ')).join(' ');

/** A quick test that settles nearly every row of a usual list: a name beside a number, a date or a surname. */
export function isPlainlyPerson(cells: string[], mapping: Mapping): boolean {
  const at = (column: number | undefined): string => (column === undefined ? '' : (cells[column] ?? ''));
  const name = at(mapping.givenName) || at(mapping.fullName);
  if (name.length < 2 || MAY_BE_TOTAL.test(name) || MAY_BE_TOTAL.test(cells[0]!)) return false;
  if ((mapping.nationalId ?? mapping.birthDate) === undefined) {
    return isCommonGivenName(name) && at(mapping.familyName) !== '';
  }
  return (
    LONG_NUMBER.test(at(mapping.nationalId)) ||
    LONG_NUMBER.test(at(mapping.birthDate)) ||
    LONG_NUMBER.test(at(mapping.phone))
  );
}

/** What one row shows by itself about being a person, a total or a note. */
export class RowTraits {
  /** The cells that are not empty. */
  readonly texts: string[];
  private readonly cells: string[];

  constructor(
    cells: string[],
    private readonly mapping: Mapping,
  ) {
    this.cells = cells.map(tidy);
    this.texts = this.cells.filter((text) => !meansNoName(text));
  }

  /** A sum of identity numbers can pass the checksum too, but has no name beside it. */
  get hasValidNumber(): boolean {
    return LOOKS.nationalId(this.text('nationalId')) && (this.hasKnownName || !this.isTotal);
  }

  /** A header again, even if in other words: the second of two lists that were pasted together. */
  get namesItsColumns(): boolean {
    const fields = ['nationalId', 'givenName', 'familyName', 'fullName', 'birthDate'] as const;
    const filled = fields.filter((field) => this.text(field) !== '');
    return (
      filled.length >= 2 &&
      filled.every((field) => HEADERS.get(foldedWords(this.text(field)).join('')) === field)
    );
  }

  get isTotal(): boolean {
    const mayBeLabel = (text: string, index: number): boolean =>
      index === 0 || /\d|:$/.test(text) || this.texts.length <= 2;
    // Beside a name, `4 kişi` is the size of a household.
    const isAlone = (text: string): boolean =>
      this.name.includes(text) || (!this.hasBothNames && !this.hasKnownName);
    return this.texts.some(
      (text, index) => mayBeLabel(text, index) && this.isLabel(text, TOTAL) && isAlone(text),
    );
  }

  get isNote(): boolean {
    const { texts } = this;
    const first = texts[0]!;
    const isBesideName = this.text('givenName') && this.text('familyName') && !this.name.includes(first);
    if (this.isLabel(first, NOTE)) return !isBesideName || first.endsWith(':');
    if (texts.every((text) => FORMAT_HINT.test(text))) return true;
    if (texts.length > 1 || this.text('address')) return false;
    return (
      COMMENT.test(first) || (first.includes(' ') && HEADING.test(keyOf(texts)) && !LOOKS.givenName(first))
    );
  }

  /** Whether the row has a fact that a remark would not have, in the column where it belongs. */
  get isFull(): boolean {
    if (this.texts.length < 2) return false;
    if (!identifiesPeople(this.mapping)) return true;
    return (
      (this.hasBothNames && this.texts.length >= Math.min(Object.keys(this.mapping).length, 4)) ||
      /^\d{5}|^\d[.,]\d+E|^\*{3}/i.test(this.text('nationalId')) ||
      (['birthDate', 'phone', 'email'] as const).some((field) => isPersonalFact(this.text(field))) ||
      LOOKS.gender(this.text('gender'))
    );
  }

  /** One word that is no known name, as the first line of a remark may be. */
  get isLoneWord(): boolean {
    return this.texts.length === 1 && /^\p{L}+$/u.test(this.texts[0]!) && !this.hasKnownName;
  }

  /** A line such as `EK LİSTE`. */
  get isListTitle(): boolean {
    return (
      this.texts.length === 1 &&
      /\b(?:list|liste|listesi)\b|l[ae]r$/.test(keyOf(this.texts)) &&
      !this.hasKnownName
    );
  }

  isRemark(place: FootPlace): boolean {
    if (/^\d{5,}$/.test(this.text('nationalId'))) return false;
    const { name, texts } = this;
    const isFact = (text: string): boolean =>
      isPersonalFact(text) || LOOKS.province(text) || LOOKS.address(text);
    // A line with a fact but no name counts as a row, so that the report lists it as rejected.
    if (name === '') return place !== 'attached' || !texts.some(isFact);
    if (name.includes(':') || name.split(' ').length > 6) return texts.length <= 2;
    if (place === 'attached' || (this.text('givenName') && this.text('familyName'))) return false;
    // A name after the list's end is probably a signature.
    return place === 'afterEnd' || !this.hasKnownName;
  }

  private text(field: ImportField): string {
    const column = this.mapping[field];
    const text = column === undefined ? '' : (this.cells[column] ?? '');
    return meansNoName(text) ? '' : text;
  }

  private get name(): string {
    return `${this.text('givenName')} ${this.text('familyName')} ${this.text('fullName')}`.trim();
  }

  private get hasKnownName(): boolean {
    return LOOKS.givenName(this.name) || LOOKS.familyName(this.name);
  }

  private get hasBothNames(): boolean {
    const full = this.text('fullName');
    return (
      (LOOKS.name(this.text('givenName')) && LOOKS.name(this.text('familyName'))) ||
      (LOOKS.name(full) && LOOKS.severalWords(full))
    );
  }

  private isLabel(text: string, label: RegExp): boolean {
    const key = keyOf([text]);
    if (!label.test(key) || LOOKS.date(this.text('birthDate'))) return false;
    const words = foldedWords(this.name);
    const isName = this.hasBothNames && this.name.includes(text) && words.length <= 3;
    return !isName || !NAME_OR_LABEL.test(key) || words.some((word) => COUNTING_WORD.test(word));
  }
}
