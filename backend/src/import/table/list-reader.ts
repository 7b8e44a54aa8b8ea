import { sourceLine } from '../../platform/tables/source-line.js';
import { rejoined } from '../cleaning/row-cleaner.js';
import { inBlock, reordered } from '../layout/column-order.js';
import { afterHeading, type Heading } from '../layout/headings.js';
import type { Inference } from '../layout/inferences.js';
import { type Layout, type ListBounds, orderOn } from '../layout/layout.js';
import { isDitto } from '../layout/marks.js';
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
  private heading: Heading = {};
  private previous: Row | undefined;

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
    this.sieve = new RowSieve(this.list, layout, mapping);
  }

  /** What the rows so far have needed. */
  get inferences(): Inference[] {
    return [...this.sieve.inferences, ...(this.merged.hasFilled ? (['merged_cells'] as const) : [])];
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
    const { hasDittos, headings, sheetNames, turnedOff } = this.rules.layout;
    let { rows } = sifted;
    if (hasDittos) rows = rows.map((row) => this.withoutDittos(row));
    if (headings.length > 0 || sheetNames) rows = rows.map((row) => this.withAddedCells(row));
    const whole = { rows, ignored: sifted.ignored };
    return this.numbered(turnedOff.includes('hidden_rows') ? withoutHidden(whole) : whole);
  }

  private withoutDittos(written: Row): Row {
    const { givenName, nationalId } = this.rules.mapping;
    const row = { ...written };
    row.cells = written.cells.map((cell, column) => {
      // Two people never share a number, so a mark there stays, and is flagged.
      if (column === nationalId || !isDitto(cell, column === givenName)) return cell;
      const number = this.previous?.numbers?.[column];
      if (number !== undefined) row.numbers = { ...row.numbers, [column]: number };
      return this.previous?.cells[column] ?? '';
    });
    return (this.previous = row);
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
