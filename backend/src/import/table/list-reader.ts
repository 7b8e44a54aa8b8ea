import { sourceLine } from '../../platform/tables/source-line.js';
import { rejoined } from '../cleaning/row-cleaner.js';
import { inBlock, reordered } from '../layout/column-order.js';
import { DittoMarks } from '../layout/ditto-marks.js';
import { afterHeading, type Heading } from '../layout/headings.js';
import type { Inference } from '../layout/inferences.js';
import { type Layout, type ListBounds, orderOn } from '../layout/layout.js';
import { MergedCells } from '../layout/merged-cells.js';
import type { Mapping } from '../mapping/mapping.js';
import type { Merge, Row } from '../readers/workbook.js';
import { RowSieve, type Sifted } from './row-sieve.js';

interface TableRules {
  layout: Layout;
  mapping: Mapping;
  isFromText: boolean;
}

/** Turns the rows of one list into rows of a plain table. A step that the layout does not need is skipped by the batch. */
export class ListReader {
  private readonly list: ListBounds;
  private readonly sieve: RowSieve;
  private readonly merged: MergedCells;
  private readonly dittos: DittoMarks;
  private heading: Heading = {};
  private hasHiddenRows = false;

  constructor(
    private readonly rules: TableRules,
    private readonly index: number,
    private readonly sheetName: string,
  ) {
    const { layout, mapping } = rules;
    const list = (this.list = layout.lists[index]!);
    const personColumns = [mapping.givenName, mapping.fullName, mapping.nationalId].flatMap(
      (column) => column ?? [],
    );
    this.merged = new MergedCells(list.firstLine, (row) => {
      const { cells } = reordered(inBlock([row], list.block)[0]!, orderOn(row.line, list));
      return personColumns.length === 0 || personColumns.some((column) => cells[column]);
    });
    this.dittos = new DittoMarks(mapping, layout.hasDittos);
    this.sieve = new RowSieve(this.list, layout, mapping);
  }

  /** What the rows so far have needed. */
  get inferences(): Inference[] {
    const inferences = [...this.sieve.inferences];
    if (this.merged.hasFilled) inferences.push('merged_cells');
    if (this.dittos.areInUse) inferences.push('ditto_marks');
    if (this.hasHiddenRows) inferences.push('hidden_rows');
    return inferences;
  }

  read(written: Row[], merges?: Merge[]): Sifted {
    const rows = this.rules.layout.turnedOff.includes('merged_cells')
      ? written
      : this.merged.fill(written, merges);
    return this.completed(this.sieve.sift(inBlock(rows, this.list.block)));
  }

  end(): Sifted {
    return this.completed(this.sieve.end());
  }

  private completed(sifted: Sifted): Sifted {
    const { headings, sheetNames, turnedOff } = this.rules.layout;
    let { rows } = sifted;
    if (!turnedOff.includes('ditto_marks')) rows = this.dittos.fill(rows);
    if (headings.length > 0 || sheetNames) rows = rows.map((row) => this.withAddedCells(row));
    const whole = { rows, ignored: sifted.ignored };
    if (turnedOff.includes('hidden_rows')) return this.numbered(withoutHidden(whole));
    this.hasHiddenRows ||= rows.some(({ isHidden }) => isHidden);
    return this.numbered(whole);
  }

  private withAddedCells(written: Row): Row {
    const { layout, mapping, isFromText } = this.rules;
    const { headings } = this.sieve;
    while (headings[0] && headings[0].line < written.line)
      this.heading = afterHeading(this.heading, headings.shift()!.heading);
    const row = rejoined(written, { mapping, isFromText, columnCount: layout.width });
    const cells = [
      ...Array.from({ length: layout.width }, (_, column) => row.cells[column] ?? ''),
      ...layout.headings.map((kind) => this.heading[kind] ?? ''),
      ...(layout.sheetNames ? [this.sheetName] : []),
      ...row.cells.slice(layout.width),
    ];
    return { ...row, cells };
  }

  private numbered(sifted: Sifted): Sifted {
    if (this.index === 0) return sifted;
    const moved = <Lined extends { line: number }>(one: Lined): Lined => ({
      ...one,
      line: sourceLine(this.index, one.line),
    });
    return { rows: sifted.rows.map(moved), ignored: sifted.ignored.map(moved) };
  }
}

function withoutHidden({ rows, ignored }: Sifted): Sifted {
  const hidden = rows
    .filter(({ isHidden }) => isHidden)
    .map(({ line }) => ({ line, reason: 'hidden' as const }));
  return { rows: rows.filter(({ isHidden }) => !isHidden), ignored: [...ignored, ...hidden] };
}
