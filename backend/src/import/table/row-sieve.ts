import { foldedWords, tidy } from '../../locale/text.js';
import { meansEmpty, meansNoName } from '../cleaning/cell-text.js';
import { isPersonalFact, LOOKS } from '../mapping/column-profile.js';
import { matchHeader } from '../mapping/header-match.js';
import { identifiesPeople, type ImportField, type Mapping } from '../mapping/mapping.js';
import type { Row } from '../readers/workbook.js';

export type IgnoreReason = 'title' | 'repeated_header' | 'total' | 'note';

export interface IgnoredLine {
  line: number;
  reason: IgnoreReason;
}

export interface Sifted {
  rows: Row[];
  ignored: IgnoredLine[];
}

/** Where a table's people are. */
export interface TableBounds {
  headerRow: number | null;
  firstLine: number;
  mapping: Mapping;
}

/** `doubtful` is a thin row: a person when more people follow, but maybe a remark at the table's foot. */
type Verdict = IgnoreReason | 'blank' | 'person' | 'doubtful';

const MAX_DOUBTFUL_ROWS = 40;
const MAX_REMEMBERED_TITLES = 100;

// These match folded words with single spaces.
const TOTAL =
  /^(?:(?:genel|ara|sayfa|grand|sub) ?)?(?:toplam|toplami|yekun|totals?|sum|count)\b|^(?:kayit|kisi|satir) (?:sayisi|adedi)\b|^\d+ (?:kisi|kayit|adet|satir|rows?|records?|people)\b/;
const NOTE =
  /^(?:sayfa|page) \d|^(?:not|notlar|notes?|aciklama|kaynak|source|hazirlayan|duzenleyen|onaylayan|kontrol eden|imza|rapor tarihi|yazdirma tarihi|prepared by|approved by|printed|generated|exported)\b/;
const HEADING =
  /\b(?:mahallesi|koyu|ilcesi|belediyesi|baskanligi|mudurlugu|muhtarligi|listesi|raporu|muduru|memuru|baskani)\b|[dt][iu]r$/;
const HINT = /^\(.*\)$|^[gd]{2}\W[am]{2}\Wy{2,4}$|^y{4}\W[am]{2}\W[gd]{2}$/i;
const MAY_BE_TOTAL = /toplam|total|yek[uüû]n|\bsum\b/i;

const keyOf = (texts: string[]): string => foldedWords(texts.join(' ')).join(' ');

/** Parts a sheet's people from its titles, repeated headers, totals and notes, in one pass. */
export class RowSieve {
  private readonly above = new Map<string, IgnoreReason>();
  private doubtful: { row: Row; followsBreak: boolean }[] = [];
  private lastPersonLine = 0;
  private isAfterBreak = false;
  private hasSeenFullRow = false;

  constructor(private readonly bounds: TableBounds) {}

  sift(rows: Row[]): Sifted {
    const sifted: Sifted = { rows: [], ignored: [] };
    for (const row of rows) {
      const verdict = row.line < this.bounds.firstLine ? this.judgeAbove(row) : this.judge(row);
      if (verdict === 'person') {
        if (this.doubtful.length > 0) sifted.rows.push(...this.doubtful.splice(0).map((held) => held.row));
        sifted.rows.push(row);
        this.lastPersonLine = row.line;
        this.isAfterBreak = false;
        this.hasSeenFullRow = true;
      } else if (verdict === 'doubtful') {
        const previous = this.doubtful.at(-1)?.row.line ?? this.lastPersonLine;
        this.isAfterBreak ||= this.hasSeenFullRow && row.line > previous + 1;
        this.doubtful.push({ row, followsBreak: this.isAfterBreak });
        if (this.doubtful.length > MAX_DOUBTFUL_ROWS) sifted.rows.push(this.doubtful.shift()!.row);
      } else if (verdict !== 'blank' && verdict !== undefined) {
        sifted.ignored.push({ line: row.line, reason: verdict });
      }
    }
    return sifted;
  }

  /** Decides on the thin rows at the table's foot. */
  end(): Sifted {
    const sifted: Sifted = { rows: [], ignored: [] };
    const held = this.doubtful.splice(0);
    const remarks = held.map(({ row, followsBreak }) => this.isRemark(row, followsBreak));
    held.forEach(({ row }, index) => {
      // One word that runs on into a remark is its beginning.
      const opensRemark =
        remarks[index + 1] &&
        this.hasSeenFullRow &&
        !keyOf(row.cells).includes(' ') &&
        !LOOKS.givenName(keyOf(row.cells));
      if (remarks[index] || opensRemark) sifted.ignored.push({ line: row.line, reason: 'note' });
      else sifted.rows.push(row);
    });
    return sifted;
  }

  private cell({ cells }: Row, field: ImportField): string {
    return cells[this.bounds.mapping[field] ?? -1] ?? '';
  }

  private judgeAbove(row: Row): Verdict | undefined {
    const key = keyOf(row.cells);
    const isHeader = row.line === this.bounds.headerRow;
    if (key && (isHeader || this.above.size < MAX_REMEMBERED_TITLES)) {
      this.above.set(key, isHeader ? 'repeated_header' : 'title');
    }
    return key && !isHeader ? 'title' : undefined;
  }

  private judge(row: Row): Verdict {
    const name = this.cell(row, 'givenName') || this.cell(row, 'fullName');
    const digits = this.cell(row, 'nationalId') || this.cell(row, 'birthDate');
    // Nearly every row is settled here.
    if (
      /^ ?\d[\d./-]{6}/.test(digits) &&
      name.length > 1 &&
      !MAY_BE_TOTAL.test(name) &&
      !MAY_BE_TOTAL.test(row.cells[0]!)
    ) {
      return 'person';
    }

    const texts = row.cells.map(tidy).filter((text) => !meansNoName(text));
    const key = keyOf(texts);
    if (key === '') return 'blank';
    const repeated = this.above.get(keyOf(row.cells));
    if (repeated) return repeated;
    if (LOOKS.nationalId(tidy(this.cell(row, 'nationalId')))) return 'person';
    if (this.namesItsColumns(row)) return 'repeated_header';

    const hasBirthDate = LOOKS.date(tidy(this.cell(row, 'birthDate')));
    if (
      !hasBirthDate &&
      texts.some(
        (text, index) =>
          (index === 0 || /\d|:$/.test(text) || (texts.length <= 2 && !this.hasBothNames(row))) &&
          TOTAL.test(keyOf([text])),
      )
    ) {
      return 'total';
    }
    const isThin = texts.length <= 2 || !hasBirthDate;
    if (isThin && NOTE.test(keyOf([texts[0]!]))) return 'note';
    if (
      texts.every((text) => HINT.test(text)) ||
      (texts.length === 1 && /^(#[^A-Z#]|```|\*)/.test(texts[0]!))
    )
      return 'note';
    if (
      texts.length === 1 &&
      HEADING.test(key) &&
      key.includes(' ') &&
      !this.cell(row, 'address') &&
      !LOOKS.givenName(key)
    ) {
      return 'note';
    }
    return this.isFull(row, texts) ? 'person' : 'doubtful';
  }

  /** A header again, even if in other words: the second of two lists that were pasted together. */
  private namesItsColumns(row: Row): boolean {
    const fields = ['nationalId', 'givenName', 'familyName', 'fullName', 'birthDate'] as const;
    const filled = fields.filter((field) => this.cell(row, field).trim() !== '');
    return filled.length >= 2 && filled.every((field) => matchHeader(this.cell(row, field))?.field === field);
  }

  private hasBothNames(row: Row): boolean {
    const [given, family, full] = (['givenName', 'familyName', 'fullName'] as const).map((field) =>
      tidy(this.cell(row, field)),
    );
    return (LOOKS.name(given!) && LOOKS.name(family!)) || (LOOKS.name(full!) && LOOKS.severalWords(full!));
  }

  /** Whether a row has a fact that a remark would not have, in the column where it belongs. */
  private isFull(row: Row, texts: string[]): boolean {
    const text = (field: ImportField): string => tidy(this.cell(row, field));
    if (!identifiesPeople(this.bounds.mapping)) return texts.length > 1;
    if (texts.length < 2) return false;
    return (
      (['birthDate', 'phone', 'email'] as const).some((field) => isPersonalFact(text(field))) ||
      /^\d{5}|^\d[.,]\d+E|^\*{3}/i.test(text('nationalId')) ||
      LOOKS.gender(text('gender')) ||
      (this.hasBothNames(row) && texts.length >= Math.min(Object.keys(this.bounds.mapping).length, 4))
    );
  }

  private isRemark(row: Row, followsBreak: boolean): boolean {
    const texts = row.cells.map(tidy).filter((text) => !meansEmpty(text));
    const [given, family, full] = (['givenName', 'familyName', 'fullName'] as const).map((field) =>
      tidy(this.cell(row, field)),
    );
    if (/^\d{5,}$/.test(tidy(this.cell(row, 'nationalId')))) return false;
    const name = [given, family, full].filter(Boolean).join(' ');
    // A row without a name is a remark when it stands apart or is mere words; otherwise it is rejected as a row.
    if (name === '')
      return (
        followsBreak ||
        !texts.some((text) => isPersonalFact(text) || LOOKS.province(text) || LOOKS.address(text))
      );
    if (/:/.test(name) || name.split(' ').length > 6) return texts.length <= 2;
    // Those who sign a list stand apart from it, and leave the columns of the table unfilled.
    return followsBreak && !(given && family) && Object.keys(this.bounds.mapping).length > 2;
  }
}
