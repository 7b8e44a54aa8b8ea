import { Injector } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { Locale } from '../../../core/i18n/locale';
import { fullName } from '../../../shared/citizen-pipes';
import { openDialog } from '../../../shared/open-dialog';
import { CellEditor, EditedCell } from './cell-editor';

const WIDTH = 320;
/** The editor's height with a line of error. */
const HEIGHT = 150;
const MARGIN = 8;

const within = (start: number, size: number, room: number): number =>
  Math.max(MARGIN, Math.min(start, room - size - MARGIN));

/** Opens the editor over a cell, and inside the window. Resolves with whether the record has changed. */
export async function editCell(injector: Injector, cell: EditedCell, element: Element): Promise<boolean> {
  const box = element.getBoundingClientRect();
  const width = Math.max(WIDTH, box.width);
  const [left, top] = [within(box.left - 16, width, innerWidth), within(box.top - 18, HEIGHT, innerHeight)];
  // In the lower half of the window, the editor grows upwards when it has more to say.
  const edge =
    top > innerHeight / 2
      ? { bottom: `${Math.max(MARGIN, innerHeight - top - 108)}px` }
      : { top: `${top}px` };
  const name = fullName(cell.citizen, injector.get(Locale));
  const isChanged = await openDialog<boolean>(injector.get(MatDialog), CellEditor, cell, {
    width: `${width}px`,
    position: { left: `${left}px`, ...edge },
    ariaLabel: `${name}: ${cell.field.label}`,
    backdropClass: 'cdk-overlay-transparent-backdrop',
    panelClass: 'popover',
    enterAnimationDuration: 0,
    exitAnimationDuration: 0,
  });
  return isChanged === true;
}
