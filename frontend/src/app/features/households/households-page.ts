import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Params, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { queryRegister } from '../../api/fn/query/query-register';
import { QueryResult } from '../../api/models/query-result';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { BulkEditList } from '../../shared/bulk-edits/bulk-edit-list';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { openDialog } from '../../shared/open-dialog';
import { PageHeader } from '../../shared/page-header';
import { AmountPipe } from '../../shared/pipes';
import { Filter, listParams } from '../../shared/register';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';

const ACTIVE: Filter = { field: 'status', operator: 'is', value: 'active' };

interface Figures {
  households: number;
  housed: number;
  unknown: number;
  sizes: { size: number; households: number; people: number; link: Params }[];
}

/** The groups hold active residents only, so a group's households are its people divided by their size. */
function figuresOf({ groups, total, unknownHouseholds: unknown = 0 }: QueryResult): Figures {
  const sizes = groups.flatMap(({ values: [size], count, filter }) =>
    typeof size === 'number'
      ? { size, households: count / size, people: count, link: listParams({ all: [ACTIVE, filter] }) }
      : [],
  );
  const households = sizes.reduce((sum, group) => sum + group.households, 0);
  return { households, housed: total - unknown, unknown, sizes };
}

/** How many households there are, and the place to make them from addresses. */
@Component({
  selector: 'app-households-page',
  imports: [
    AmountPipe,
    BulkEditList,
    Can,
    Column,
    DataTable,
    EmptyState,
    LoadState,
    MatButton,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './households-page.html',
  styles: `
    :host {
      max-width: 820px;
    }
    .columns {
      --column: 180px;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HouseholdsPage {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly dialog = inject(MatDialog);
  private readonly edits = viewChild(BulkEditList);

  protected readonly kinds = ['households_from_addresses'];
  protected readonly unknownLink = listParams({
    all: [ACTIVE, { field: 'householdId', operator: 'missing' }],
  });
  protected readonly figures = loaded(this.changes.count, async () =>
    figuresOf(await this.api.invoke(queryRegister, { body: { filter: ACTIVE, groupBy: ['householdSize'] } })),
  );

  protected async fromAddresses(): Promise<void> {
    const { FromAddressesDialog } = await import('./from-addresses-dialog');
    if (await openDialog<boolean>(this.dialog, FromAddressesDialog)) this.edits()?.showNewest();
  }
}
