import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listExtraColumns } from '../../api/fn/conversions/list-extra-columns';
import { ExtraColumn } from '../../api/models/extra-column';
import { RegisterChanges } from '../../core/register-changes';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';

/** The columns that imports kept as plain text, each of which can become a field. */
@Component({
  selector: 'app-extra-columns',
  imports: [LoadState, MatButton, TranslocoPipe],
  template: `
    <h2>{{ 'ownFields.extra.title' | transloco }}</h2>
    <app-load-state [of]="columns" />
    @if (columns.value()?.items; as items) {
      <p class="muted">{{ (items.length ? 'ownFields.extra.hint' : 'ownFields.extra.none') | transloco }}</p>
      <ul class="plain-list stack tight">
        @for (column of items; track column.name) {
          <li class="row">
            <div class="grow">
              <p>
                {{ column.name }} <span class="muted">· {{ 'common.records' | transloco: column }}</span>
              </p>
              <p class="muted small examples">{{ column.examples.join(' · ') }}</p>
            </div>
            <button matButton="outlined" type="button" (click)="chosen.emit(column)">
              {{ 'ownFields.extra.action' | transloco
              }}<span class="visually-hidden">: {{ column.name }}</span>
            </button>
          </li>
        }
      </ul>
    }
  `,
  styles: `
    .grow {
      min-width: 0;
      overflow-wrap: anywhere;
    }
    .examples {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  `,
  host: { class: 'card stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExtraColumns {
  private readonly api = inject(Api);

  readonly chosen = output<ExtraColumn>();

  protected readonly columns = loaded(inject(RegisterChanges).count, () => this.api.invoke(listExtraColumns));
}
