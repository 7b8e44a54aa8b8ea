import { ChangeDetectionStrategy, Component, computed, inject, viewChild } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { ExtraColumn } from '../../api/models/extra-column';
import { Field } from '../../api/models/field';
import { Can } from '../../core/session/can';
import { Session } from '../../core/session/session';
import { BulkEditList } from '../../shared/bulk-edits/bulk-edit-list';
import { EmptyState } from '../../shared/empty-state';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { LoadState } from '../../shared/load-state';
import { PageHeader } from '../../shared/page-header';
import { ExtraColumns } from './extra-columns';
import { FieldActions } from './field-actions';
import { FieldTable } from './field-table';

@Component({
  selector: 'app-fields-page',
  imports: [
    BulkEditList,
    Can,
    EmptyState,
    ExtraColumns,
    FieldTable,
    LoadState,
    MatButton,
    MatIcon,
    PageHeader,
    TranslocoPipe,
  ],
  providers: [FieldActions],
  templateUrl: './fields-page.html',
  styles: ':host { max-width: 1040px; } li { overflow-wrap: anywhere; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldsPage {
  protected readonly session = inject(Session);
  private readonly conversions = viewChild.required(BulkEditList);
  protected readonly actions = inject(FieldActions);
  protected readonly catalogue = inject(FieldCatalogue);

  protected readonly conversionKinds = ['field_type', 'field_from_extra'];
  protected readonly builtIn = computed(() =>
    this.catalogue.labels(
      this.catalogue
        .stored()
        .filter(({ builtIn }) => builtIn)
        .map(({ key }) => key),
    ),
  );

  constructor() {
    if (!this.catalogue.isLoading()) this.catalogue.reload();
  }

  protected async changeType(field: Field): Promise<void> {
    if (await this.actions.changeType(field)) this.conversions().showNewest();
  }

  protected async convert(column: ExtraColumn): Promise<void> {
    if (await this.actions.add(column)) this.conversions().showNewest();
  }
}
