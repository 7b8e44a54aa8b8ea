import { isDay } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import {
  type Cell,
  ownValueReader,
  type OwnValueReader,
  type StoredValues,
  textOfCell,
  UNREADABLE,
  type UnreadableCells,
} from '../../catalogue/index.js';
import type { Row } from '../readers/workbook.js';
import type { OwnColumn, OwnTarget } from './own-columns.js';

const SMALLEST_NATIONAL_ID = 1e10;

/** A column's cell in a row. For a number field, a spreadsheet's own number goes before its text. */
export function ownCell({ cells, numbers }: Row, { column, type }: OwnTarget, isFromText: boolean): Cell {
  return (type === 'number' ? numbers?.[column] : undefined) ?? textOfCell(cells[column], isFromText);
}

/** Gives records their own values. A cell that does not fit is kept under its field's key. */
export class OwnCells {
  private readonly steps: { target: OwnTarget; read: OwnValueReader }[];

  constructor(
    columns: readonly OwnColumn[],
    private readonly isFromText: boolean,
    private readonly isExport: boolean,
  ) {
    this.steps = columns.map((target) => ({ target, read: ownValueReader(target, target.style) }));
  }

  fill(record: { custom: StoredValues | null; unreadable: UnreadableCells | null }, row: Row): void {
    for (const { target, read } of this.steps) {
      const cell = ownCell(row, target, this.isFromText);
      // Other programs write days such as 0001-01-01 for "not set", but the register's export means them.
      const isExportedDay = this.isExport && target.type === 'date' && isDay(String(cell));
      const value = isExportedDay ? cell : read(cell);
      if (value === null) continue;
      // An identity number cannot be masked in a number field, but it can be as an unreadable cell.
      const isNationalId =
        typeof value === 'number' && value >= SMALLEST_NATIONAL_ID && isValidNationalId(String(value));
      if (value === UNREADABLE || isNationalId) (record.unreadable ??= {})[target.key] = String(cell);
      else (record.custom ??= {})[target.slot] = value;
    }
  }
}
