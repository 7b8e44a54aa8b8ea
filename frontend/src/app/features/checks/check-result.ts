import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { importCheckRest } from '../../api/fn/check-results/import-check-rest';
import { Check } from '../../api/models/check';
import { CheckRow } from '../../api/models/check-row';
import { BulkActions, SELECTION_KINDS } from '../../shared/bulk-edits/bulk-actions';
import { BulkEditList } from '../../shared/bulk-edits/bulk-edit-list';
import { Selection } from '../../shared/bulk-edits/selection';
import { Failure } from '../../shared/failure';
import { AddToList } from '../../shared/lists/add-to-list';
import { AmountPipe } from '../../shared/pipes';
import { Task } from '../../shared/task';
import { CheckRows } from './check-rows';
import { PossibleRows } from './possible-rows';
import { COUNT_KEYS, VERDICTS } from './verdicts';

/** The three counts with what can be done about each, above the rows. */
@Component({
  selector: 'app-check-result',
  host: { class: 'stack' },
  imports: [
    AmountPipe,
    BulkEditList,
    CheckRows,
    Failure,
    MatButton,
    MatButtonToggleModule,
    PossibleRows,
    TranslocoPipe,
  ],
  templateUrl: './check-result.html',
  styles: `
    .columns {
      --column: 250px;
      align-items: stretch;
    }
    .card .row:last-child {
      margin-top: auto;
    }
    mat-button-toggle-group {
      flex-wrap: wrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckResult {
  readonly check = input.required<Check>();
  readonly changed = output();

  private readonly actions = inject(BulkActions);
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  protected readonly lists = inject(AddToList);

  protected readonly task = new Task();
  protected readonly countKeys = COUNT_KEYS;
  protected readonly editKinds = SELECTION_KINDS;
  protected readonly editId = signal<string | undefined>(undefined);
  private readonly id = computed(() => this.check().id);
  protected readonly verdicts = computed(() =>
    this.check().counts.ignored > 0 ? [...VERDICTS, 'ignored' as const] : VERDICTS,
  );
  /** The review comes first while rows await it, and stays once the last is settled. */
  protected readonly shown = linkedSignal<string, CheckRow['verdict'] | 'all'>({
    source: this.id,
    computation: () => (untracked(this.check).counts.possible > 0 ? 'possible' : 'all'),
  });
  /** A filter, because there may be too many people to name by their ids. */
  protected readonly found = computed((): Selection => ({
    filter: { field: 'checkId', operator: 'is', value: this.id() },
  }));

  protected editFound(): void {
    void this.task.run(async () =>
      this.editId.set((await this.actions.setValues(this.found()))?.id ?? this.editId()),
    );
  }

  protected importRest(): void {
    void this.task.run(async () => {
      const { id } = await this.api.invoke(importCheckRest, { id: this.id() });
      await this.router.navigate(['/imports', id]);
    });
  }
}
