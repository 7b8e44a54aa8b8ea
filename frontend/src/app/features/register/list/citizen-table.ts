import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../../api/models/field';
import { Session } from '../../../core/session/session';
import { FullNamePipe } from '../../../shared/citizen-pipes';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { valueIn } from '../../../shared/fields/field-values';
import { OrDashPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { CellKeys, CellPlace, focusCell, placeOf } from '../../../shared/table/cell-keys';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { editCell } from './edit-cell';
import { keepPlace } from './keep-place';
import { ListAddress } from './list-address';
import { ListQuery } from './list-query';
import { ListResults } from './list-results';
import { ListSelection } from './list-selection';

/** An address is read out on the phone, so it wraps and is never cut off. */
const CELL_CLASSES: Partial<Record<string, string>> = { nationalId: 'mono nowrap', address: 'words' };

function columnOf(field: Field): Field & { cellClass: string; sortStart?: ListQuery['order'] } {
  const { key, type, sortable } = field;
  const startsHigh = type === 'number' || key === 'createdAt' || key === 'updatedAt';
  const usualClass = type === 'text' && !field.builtIn ? 'words' : 'nowrap';
  return {
    ...field,
    cellClass: type === 'number' ? 'number' : (CELL_CLASSES[key] ?? usualClass),
    sortStart: sortable ? (startsHigh ? 'desc' : 'asc') : undefined,
  };
}

/** The list's rows, which can be selected, and whose cells can be edited. */
@Component({
  selector: 'app-citizen-table',
  imports: [CellKeys, Column, DataTable, FieldValuePipe, FullNamePipe, OrDashPipe, RouterLink, TranslocoPipe],
  templateUrl: './citizen-table.html',
  styleUrl: './citizen-table.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CitizenTable {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly injector = inject(Injector);
  private readonly table = viewChild(DataTable);
  protected readonly address = inject(ListAddress);
  protected readonly results = inject(ListResults);
  protected readonly selection = inject(ListSelection);

  protected readonly mayWrite = inject(Session).can('citizens:write');
  protected readonly valueIn = valueIn;
  protected readonly columns = computed(() => this.address.columns().map(columnOf));
  protected readonly ids = computed(() => this.results.items().map(({ id }) => id));
  protected readonly ticked = computed(() => this.ids().filter((id) => this.selection.has(id)).length);
  private lastEdited: CellPlace | undefined;

  constructor() {
    keepPlace(
      () => this.results.page.value()?.query,
      () => this.table()?.scroller()?.nativeElement,
    );
    // An edit may move its row or take it out of the list. The focus then goes to the cell that is in its place.
    afterRenderEffect(() => {
      this.results.items();
      if (this.lastEdited && document.activeElement === document.body) focusCell(this.lastEdited);
      this.lastEdited = undefined;
    });
  }

  protected async edit(citizen: Citizen, key: string, event: Event): Promise<void> {
    const field = this.catalogue.stored().find((stored) => stored.key === key);
    if (!field || !this.mayWrite) return;
    event.preventDefault();
    const element = event.currentTarget as HTMLElement;
    if (!(await editCell(this.injector, { citizen, field }, element))) return;
    this.lastEdited = placeOf(element);
    this.results.page.reload();
  }
}
