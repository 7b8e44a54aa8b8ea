import { ChangeDetectionStrategy, Component, inject, input, output, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listCheckRows } from '../../api/fn/check-results/list-check-rows';
import { settleCheckRow } from '../../api/fn/check-results/settle-check-row';
import { CheckCandidate } from '../../api/models/check-candidate';
import { CheckRow } from '../../api/models/check-row';
import { Locale } from '../../core/i18n/locale';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { EmptyState } from '../../shared/empty-state';
import { PagedList } from '../../shared/paged-list';
import { DayPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { RowDetail } from '../../shared/table/row-detail';
import { Toast } from '../../shared/toast';
import { RowComparison } from './row-comparison';
import { rowName } from './row-name';

/** A check's rows in the order of its file. A found row opens to show its evidence. */
@Component({
  selector: 'app-check-rows',
  imports: [
    Column,
    DataTable,
    DayPipe,
    EmptyState,
    FullNamePipe,
    OrDashPipe,
    RouterLink,
    RowComparison,
    RowDetail,
    TranslocoPipe,
  ],
  template: `
    <app-data-table class="card flush stacks" [list]="list" [label]="'checks.rows.table' | transloco">
      <app-empty-state icon="fact_check" [heading]="'checks.rows.empty' | transloco" />
      <ng-template
        appColumn="line"
        [of]="list"
        [header]="'imports.rows.line' | transloco"
        cellClass="number"
        width="64px"
        let-row
        >{{ row.line }}</ng-template
      >
      <ng-template
        appColumn="person"
        [of]="list"
        [header]="'checks.rows.inFile' | transloco"
        rowHeader
        let-row
      >
        {{ rowName(row) | orDash }} <span class="muted">{{ row.values['birthDate'] | day }}</span>
      </ng-template>
      <ng-template appColumn="verdict" [of]="list" [header]="'checks.rows.verdict' | transloco" let-row>
        <span
          class="badge"
          [class.success]="row.verdict === 'found'"
          [class.warning]="row.verdict === 'possible'"
          >{{ 'checks.verdict.' + row.verdict | transloco }}</span
        >
      </ng-template>
      <ng-template appColumn="record" [of]="list" [header]="'imports.rows.record' | transloco" let-row>
        @if (row.citizen; as citizen) {
          <div class="row">
            <a [routerLink]="['/citizens', citizen.id]">{{ citizen | fullName }}</a>
            <button
              class="link small"
              type="button"
              [attr.aria-expanded]="opened() === row"
              (click)="opened.set(opened() === row ? undefined : row)"
            >
              {{ 'checks.rows.why' | transloco }}
            </button>
          </div>
        }
      </ng-template>
      <ng-template
        appColumn="reasons"
        [of]="list"
        [header]="'imports.rows.reason' | transloco"
        cellClass="words"
        let-row
      >
        @for (reason of row.reasons; track reason.code) {
          {{ reason.message }}
        }
        @if (row.isSettled) {
          <button class="link" type="button" (click)="reopen(row)">
            {{ 'checks.rows.reopen' | transloco }}
          </button>
        }
      </ng-template>
      <ng-template [appRowDetail]="opened()" let-row>
        @if (foundIn(row); as candidate) {
          <app-row-comparison [row]="row" [candidate]="candidate" />
        }
      </ng-template>
    </app-data-table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckRows {
  readonly checkId = input.required<string>();
  readonly verdict = input<CheckRow['verdict']>();
  readonly changed = output();

  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly rowName = rowName;
  protected readonly opened = signal<CheckRow | undefined>(undefined);
  protected readonly list = new PagedList(
    () => ({ id: this.checkId(), verdict: this.verdict(), language: this.locale.language() }),
    (request) => this.api.invoke(listCheckRows, request),
  );

  protected foundIn({ candidates, citizen }: CheckRow): CheckCandidate | undefined {
    return candidates.find((candidate) => candidate.citizen.id === citizen?.id);
  }

  protected async reopen({ id: rowId }: CheckRow): Promise<void> {
    await this.toast.attempt(() =>
      this.api.invoke(settleCheckRow, { id: this.checkId(), body: { rowId, verdict: 'possible' } }),
    );
    this.list.reload();
    this.changed.emit();
  }
}
