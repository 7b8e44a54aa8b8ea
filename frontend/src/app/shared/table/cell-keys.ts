import { Directive } from '@angular/core';

const STEPS: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
};

export interface CellPlace {
  body: HTMLTableSectionElement;
  row: number;
  column: number;
}

export function placeOf(element: Element): CellPlace | undefined {
  const cell = element.closest('td');
  const row = cell?.closest('tr');
  const body = row?.closest('tbody');
  return cell && row && body ? { body, row: row.sectionRowIndex, column: cell.cellIndex } : undefined;
}

/** Focuses what the cell holds. A place outside the table stands for the nearest cell. */
export function focusCell({ body, row, column }: CellPlace): void {
  const nearest = <T>(items: ArrayLike<T>, index: number): T | undefined =>
    items[Math.max(0, Math.min(index, items.length - 1))];
  const cell = nearest(nearest(body.rows, row)?.cells ?? [], column);
  cell?.querySelector<HTMLElement>('a, input, [tabindex]')?.focus();
}

/** Lets the arrow keys move between a table's cells, each of which must hold something that takes the focus. */
@Directive({ selector: '[appCellKeys]', host: { '(keydown)': 'move($event)' } })
export class CellKeys {
  protected move(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    const place = placeOf(event.target as Element);
    if (!step || !place || event.altKey || event.metaKey) return;
    event.preventDefault();
    focusCell({ ...place, row: place.row + step[0], column: place.column + step[1] });
  }
}
