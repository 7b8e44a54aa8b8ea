import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Can } from '../../../core/session/can';
import { SELECTION_KINDS } from '../../../shared/bulk-edits/bulk-actions';
import { BulkEditList } from '../../../shared/bulk-edits/bulk-edit-list';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { LoadState } from '../../../shared/load-state';
import { openDialog } from '../../../shared/open-dialog';
import { PageHeader } from '../../../shared/page-header';
import { Pager } from '../../../shared/pager';
import { ACTIVE_ONLY } from '../../../shared/register';
import { SavedViews } from '../../../shared/saved-views';
import { joinChips } from '../../questions/chips';
import { FilterChips } from '../../questions/filter-chips';
import { CitizenTable } from './citizen-table';
import type { ColumnChoice } from './columns-dialog';
import { isRecordUrl } from './keep-place';
import { ListAddress } from './list-address';
import { ListMenu } from './list-menu';
import { namesField } from './list-query';
import { ListResults } from './list-results';
import { ListSelection } from './list-selection';
import { ListSwitches } from './list-switches';
import { NoResidents } from './no-residents';
import { SearchBox } from './search-box';
import { SelectedResidents } from './selected-residents';
import { UnknownHouseholds } from './unknown-households';

@Component({
  selector: 'app-list-page',
  imports: [
    BulkEditList,
    Can,
    CitizenTable,
    FilterChips,
    ListMenu,
    ListSwitches,
    LoadState,
    MatButton,
    MatIcon,
    MatIconButton,
    NoResidents,
    PageHeader,
    Pager,
    RouterLink,
    SearchBox,
    SelectedResidents,
    TranslocoPipe,
    UnknownHouseholds,
  ],
  providers: [ListAddress, ListResults],
  templateUrl: './list-page.html',
  styleUrl: './list-page.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListPage {
  private readonly dialog = inject(MatDialog);
  private readonly views = inject(SavedViews);
  protected readonly address = inject(ListAddress);
  protected readonly catalogue = inject(FieldCatalogue);
  protected readonly results = inject(ListResults);

  protected readonly selectionKinds = SELECTION_KINDS;
  /** Set while the panel of bulk edits is open. It shows `only` the one that was just started, or else the latest. */
  protected readonly bulkEdits = signal<{ only?: string } | undefined>(undefined);
  protected readonly view = computed(() =>
    this.views.all().find(({ id }) => id === this.address.query().view),
  );
  /** The filter with moved and deceased residents hidden, if it says nothing of the status yet. */
  protected readonly hidingInactive = computed(() => {
    const filter = this.results.filter();
    return filter && !namesField(filter, 'status') ? joinChips([ACTIVE_ONLY, filter]) : null;
  });

  constructor() {
    const [router, selection] = [inject(Router), inject(ListSelection)];
    inject(DestroyRef).onDestroy(() => {
      if (!isRecordUrl(String(router.currentNavigation()?.finalUrl))) selection.clear();
    });
  }

  protected async chooseColumns(): Promise<void> {
    const { ColumnsDialog } = await import('./columns-dialog');
    const choice: ColumnChoice = {
      offered: this.address.offered(),
      shown: this.address.chosenKeys(),
    };
    const keys = await openDialog<string[]>(this.dialog, ColumnsDialog, choice, { width: '720px' });
    if (keys) this.address.setColumns(keys);
  }
}
