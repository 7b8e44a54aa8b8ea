import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { listCitizenHistory } from '../../../api/fn/citizens/list-citizen-history';
import { FieldLabelPipe, FieldValuePipe } from '../../../shared/fields/field-pipes';
import { LoadState } from '../../../shared/load-state';
import { PagedList } from '../../../shared/paged-list';
import { Pager } from '../../../shared/pager';
import { MomentPipe } from '../../../shared/pipes';

@Component({
  selector: 'app-record-history',
  imports: [FieldLabelPipe, FieldValuePipe, LoadState, MatIcon, MomentPipe, Pager, TranslocoPipe],
  templateUrl: './record-history.html',
  styles: `
    li + li {
      margin-top: 12px;
      padding-top: 12px;
      border-top: 1px solid var(--line);
    }
    summary {
      color: var(--text-muted);
      line-height: 24px;
    }
    .facts {
      gap: 2px 16px;
      margin-top: 4px;
    }
    del {
      color: var(--text-muted);
    }
    dd mat-icon {
      margin-inline: 4px;
      vertical-align: bottom;
    }

    ins {
      text-decoration: none;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordHistory {
  private readonly api = inject(Api);

  readonly citizenId = input.required<string>();
  readonly version = input.required<number>();

  protected readonly entries = new PagedList(
    () => ({ id: this.citizenId(), version: this.version() }),
    ({ id, limit, cursor }) => this.api.invoke(listCitizenHistory, { id, limit, cursor }),
    10,
  );
}
