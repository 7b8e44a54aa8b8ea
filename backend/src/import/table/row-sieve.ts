import { tidy } from '@kutuk/locale/text';
import { holdsGivenName, isHeaderRow, orderFor, reordered } from '../layout/column-order.js';
import { type Heading, headingOf, mayBeHeading } from '../layout/headings.js';
import type { Inference } from '../layout/inferences.js';
import type { Layout, ListBounds } from '../layout/layout.js';
import { numbersColumns } from '../layout/column-numbers.js';
import { identifiesPeople, type Mapping } from '../mapping/mapping.js';
import type { Row } from '../readers/workbook.js';
import { isPlainlyPerson, keyOf, RowTraits, type FootPlace } from './row-traits.js';

export type IgnoreReason =
  'title' | 'repeated_header' | 'second_header' | 'column_numbers' | 'heading' | 'hidden' | 'total' | 'note';

export interface IgnoredLine {
  line: number;
  reason: IgnoreReason;
}

export interface Sifted {
  rows: Row[];
  ignored: IgnoredLine[];
}

/** A `doubtful` row has few cells. It is a person if more people follow, and may be a remark at the table's end. */
type Verdict = IgnoreReason | 'skip' | 'person' | 'doubtful';

/** People are expected after these. */
const OPENERS: readonly Verdict[] = ['repeated_header', 'second_header', 'column_numbers', 'heading'];
const MAX_DOUBTFUL_ROWS = 40;
const MAX_REMEMBERED_TITLES = 100;

/** Separates a sheet's people from its titles, repeated headers, totals and notes, in one pass. */
export class RowSieve {
  private readonly above = new Map<string, IgnoreReason>();
  private readonly doubtful: { row: Row; place: FootPlace }[] = [];
  private place: FootPlace = 'attached';
  private previous: Row | undefined;
  private hasSeenPerson = false;
  /** A heading came that the table has no column for. It is one only if people follow. */
  private hasPassedHeading = false;

  /** Set while the rows have their columns in another order than the table. */
  private order: number[] | undefined;
  /** The headings that were passed and give a value, for the caller to take. */
  readonly headings: { line: number; heading: Heading }[] = [];
  readonly inferences = new Set<Inference>();

  constructor(
    private readonly bounds: ListBounds,
    private readonly layout: Layout,
    private readonly mapping: Mapping,
  ) {
    this.order = bounds.order;
  }

  sift(rows: Row[]): Sifted {
    const sifted: Sifted = { rows: [], ignored: [] };
    for (const written of rows) {
      const row = this.order ? reordered(written, this.order) : written;
      const verdict = row.line < this.bounds.firstLine ? this.judgeAbove(written) : this.judge(row, written);
      if (verdict === 'skip') continue;
      if (verdict === 'person') {
        if (this.doubtful.length > 0) sifted.rows.push(...this.doubtful.splice(0).map((held) => held.row));
        sifted.rows.push(row);
        this.place = 'attached';
        this.hasSeenPerson = true;
        if (this.hasPassedHeading) this.inferences.add('group_headings');
      } else if (verdict === 'doubtful') {
        if (this.place === 'attached' && this.followsGap(row)) this.place = 'apart';
        this.doubtful.push({ row, place: this.place });
        if (this.doubtful.length > MAX_DOUBTFUL_ROWS) sifted.rows.push(this.doubtful.shift()!.row);
      } else {
        if (verdict === 'second_header' || verdict === 'repeated_header') this.dropTitles(sifted, verdict);
        sifted.ignored.push({ line: row.line, reason: verdict });
        if (OPENERS.includes(verdict)) this.place = 'attached';
        else if (this.hasSeenPerson) this.place = 'afterEnd';
      }
      this.previous = row;
    }
    return sifted;
  }

  /** Decides on the doubtful rows at the table's end. */
  end(): Sifted {
    const { mapping } = this;
    const held = this.doubtful.splice(0);
    if (!this.hasSeenPerson && !identifiesPeople(mapping))
      return { rows: held.map(({ row }) => row), ignored: [] };

    const sifted: Sifted = { rows: [], ignored: [] };
    const traits = held.map(({ row }) => new RowTraits(row.cells, mapping));
    const remarks = held.map(({ place }, index) => traits[index]!.isRemark(place));
    held.forEach(({ row }, index) => {
      const opensRemark = this.hasSeenPerson && remarks[index + 1] && traits[index]!.isLoneWord;
      if (remarks[index] || opensRemark) sifted.ignored.push({ line: row.line, reason: 'note' });
      else sifted.rows.push(row);
    });
    return sifted;
  }

  /** Lines with one text just above a header are that list's titles, unless they may be the last people of the one before. */
  private dropTitles({ ignored }: Sifted, header: IgnoreReason): void {
    for (let last = this.doubtful.at(-1); last; last = this.doubtful.at(-1)) {
      const traits = new RowTraits(last.row.cells, this.mapping);
      const isTitle =
        traits.isListTitle ||
        (traits.isRemark(last.place) && (header === 'second_header' || last.place !== 'attached'));
      if (!isTitle) return;
      ignored.push({ line: this.doubtful.pop()!.row.line, reason: 'title' });
    }
  }

  private followsGap({ line }: Row): boolean {
    if (!this.hasSeenPerson || !this.previous) return false;
    return line > this.previous.line + 1 && !this.previous.cells.some((cell) => /[\r\n]/.test(cell));
  }

  private judgeAbove(row: Row): Verdict {
    const key = keyOf(row.cells);
    const isHeader = row.line === this.bounds.headerRow;
    if (key && (isHeader || this.above.size < MAX_REMEMBERED_TITLES)) {
      this.above.set(key, isHeader ? 'repeated_header' : 'title');
    }
    if (!isHeader && this.layout.headings.length > 0)
      this.takeHeading(row, { headings: this.layout.headings });
    return key && !isHeader ? 'title' : 'skip';
  }

  private isOn(inference: Inference): boolean {
    return !this.layout.turnedOff.includes(inference);
  }

  private takeHeading({ line, cells }: Row, rules: Pick<Layout, 'headings' | 'bareHeadings'>): boolean {
    const heading = this.isOn('group_headings') && headingOf(cells, rules, this.mapping);
    if (!heading) return false;
    if (rules.headings.length > 0) this.headings.push({ line, heading });
    else this.hasPassedHeading = true;
    return true;
  }

  private startList(order: number[] | undefined): IgnoreReason {
    const isSame = String(order) === String(this.order);
    this.order = order;
    if (isSame) return 'repeated_header';
    this.inferences.add('second_list');
    return 'second_header';
  }

  private judge(row: Row, written: Row): Verdict {
    if (isPlainlyPerson(row.cells, this.mapping)) return 'person';
    const later = this.bounds.laterHeaders?.find(({ lines }) => lines.includes(row.line));
    if (later) return row.line === later.lines[0] ? this.startList(later.order) : 'skip';
    const traits = new RowTraits(row.cells, this.mapping);
    if (!traits.texts.some((text) => /[\p{L}\p{N}]/u.test(text))) return 'skip';
    if (traits.hasValidNumber) return 'person';
    if (mayBeHeading([...new Set(traits.texts)]) && this.takeHeading(written, this.layout)) return 'heading';
    const key = keyOf(written.cells);
    const repeated = this.above.get(key);
    if (repeated === 'repeated_header') this.order = this.bounds.order;
    if (repeated) return repeated;
    const isHeader = isHeaderRow(written.cells, key) && !holdsGivenName(this.layout.headers, row.cells);
    if (isHeader && this.isOn('second_list') && row.line > this.bounds.firstLine)
      return this.startList(orderFor(this.layout.headers, written.cells.map(tidy)));
    if (traits.namesItsColumns) return 'repeated_header';
    if (this.isOn('column_numbers') && numbersColumns(written.cells)) {
      this.inferences.add('column_numbers');
      return 'column_numbers';
    }
    if (traits.isTotal) return 'total';
    if (traits.isNote) return 'note';
    return traits.isFull ? 'person' : 'doubtful';
  }
}
