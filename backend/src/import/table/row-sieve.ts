import { identifiesPeople, type Mapping } from '../mapping/mapping.js';
import type { Row } from '../readers/workbook.js';
import { isPlainlyPerson, keyOf, RowTraits, type FootPlace } from './row-traits.js';

export type IgnoreReason = 'title' | 'repeated_header' | 'total' | 'note';

export interface IgnoredLine {
  line: number;
  reason: IgnoreReason;
}

export interface Sifted {
  rows: Row[];
  ignored: IgnoredLine[];
}

/** Which lines and columns of a sheet hold the table's rows. */
export interface TableBounds {
  headerRow: number | null;
  firstLine: number;
  mapping: Mapping;
}

/** A `doubtful` row has few cells. It is a person if more people follow, and may be a remark at the table's end. */
type Verdict = IgnoreReason | 'skip' | 'person' | 'doubtful';

const MAX_DOUBTFUL_ROWS = 40;
const MAX_REMEMBERED_TITLES = 100;

/** Separates a sheet's people from its titles, repeated headers, totals and notes, in one pass. */
export class RowSieve {
  private readonly above = new Map<string, IgnoreReason>();
  private readonly doubtful: { row: Row; place: FootPlace }[] = [];
  private place: FootPlace = 'attached';
  private previous: Row | undefined;
  private hasSeenPerson = false;

  constructor(private readonly bounds: TableBounds) {}

  sift(rows: Row[]): Sifted {
    const sifted: Sifted = { rows: [], ignored: [] };
    for (const row of rows) {
      const verdict = row.line < this.bounds.firstLine ? this.judgeAbove(row) : this.judge(row);
      if (verdict === 'skip') continue;
      if (verdict === 'person') {
        if (this.doubtful.length > 0) sifted.rows.push(...this.doubtful.splice(0).map((held) => held.row));
        sifted.rows.push(row);
        this.place = 'attached';
        this.hasSeenPerson = true;
      } else if (verdict === 'doubtful') {
        if (this.place === 'attached' && this.followsGap(row)) this.place = 'apart';
        this.doubtful.push({ row, place: this.place });
        if (this.doubtful.length > MAX_DOUBTFUL_ROWS) sifted.rows.push(this.doubtful.shift()!.row);
      } else {
        sifted.ignored.push({ line: row.line, reason: verdict });
        if (verdict === 'repeated_header') this.place = 'attached';
        else if (this.hasSeenPerson) this.place = 'afterEnd';
      }
      this.previous = row;
    }
    return sifted;
  }

  /** Decides on the doubtful rows at the table's end. */
  end(): Sifted {
    const { mapping } = this.bounds;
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
    return key && !isHeader ? 'title' : 'skip';
  }

  private judge({ cells }: Row): Verdict {
    if (isPlainlyPerson(cells, this.bounds.mapping)) return 'person';
    const traits = new RowTraits(cells, this.bounds.mapping);
    if (!traits.texts.some((text) => /[\p{L}\p{N}]/u.test(text))) return 'skip';
    if (traits.hasValidNumber) return 'person';
    const repeated = this.above.get(keyOf(cells));
    if (repeated) return repeated;
    if (traits.namesItsColumns) return 'repeated_header';
    if (traits.isTotal) return 'total';
    if (traits.isNote) return 'note';
    return traits.isFull ? 'person' : 'doubtful';
  }
}
