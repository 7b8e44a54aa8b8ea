import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getRetention } from '../../api/fn/privacy/get-retention';
import { listDisposals } from '../../api/fn/privacy/list-disposals';
import { setRetention } from '../../api/fn/privacy/set-retention';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { DenseField } from '../../shared/dense-field';
import { EmptyState } from '../../shared/empty-state';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { PagedList } from '../../shared/paged-list';
import { AmountPipe, MomentPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';

const CATEGORIES = ['bin', 'chats', 'uploads', 'logs'] as const;
const DAYS = [Validators.required, Validators.min(1), Validators.max(36_500), Validators.pattern(/^\d+$/)];

@Component({
  selector: 'app-retention-tab',
  host: { class: 'stack' },
  imports: [
    AmountPipe,
    Column,
    DataTable,
    DenseField,
    EmptyState,
    Failure,
    LoadState,
    MatButton,
    MatInputModule,
    MomentPipe,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <form class="card stack" [formGroup]="form" (ngSubmit)="save()">
      <h2>{{ 'privacy.retention.periods' | transloco }}</h2>
      <app-load-state [of]="saved" />
      @if (saved.hasValue()) {
        <p class="muted">{{ 'privacy.retention.hint' | transloco }}</p>
        <div class="fields">
          @for (category of categories; track category) {
            <mat-form-field>
              <mat-label>{{ 'privacy.causes.' + category | transloco }}</mat-label>
              <input matInput type="number" [formControlName]="category" />
              <span matTextSuffix>{{ 'privacy.retention.days' | transloco }}</span>
              <mat-error>{{ 'privacy.retention.invalid' | transloco }}</mat-error>
            </mat-form-field>
          }
        </div>
        <app-failure [error]="task.error()" />
        <div class="row">
          <button matButton="filled">{{ 'actions.save' | transloco }}</button>
        </div>
      }
    </form>
    <h2>{{ 'privacy.retention.record' | transloco }}</h2>
    <app-data-table class="card flush stacks" [list]="list" [label]="'privacy.retention.record' | transloco">
      <app-empty-state icon="auto_delete" [heading]="'privacy.retention.empty' | transloco" />
      <ng-template
        appColumn="date"
        [of]="list"
        [header]="'common.date' | transloco"
        cellClass="nowrap"
        let-disposal
      >
        {{ disposal.createdAt | moment }}
      </ng-template>
      <ng-template
        appColumn="cause"
        [of]="list"
        [header]="'privacy.retention.cause' | transloco"
        let-disposal
      >
        {{ 'privacy.causes.' + disposal.cause | transloco }}
      </ng-template>
      <ng-template
        appColumn="removed"
        [of]="list"
        [header]="'privacy.retention.removed' | transloco"
        let-disposal
      >
        <div class="row">
          @for (part of disposal.removed; track part.name) {
            <span class="badge">{{ part.title }}: {{ part.count | amount }}</span>
          }
        </div>
      </ng-template>
    </app-data-table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RetentionTab {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly categories = CATEGORIES;
  protected readonly task = new Task();
  protected readonly form = inject(NonNullableFormBuilder).group({
    bin: [1, DAYS],
    chats: [1, DAYS],
    uploads: [1, DAYS],
    logs: [1, DAYS],
  });
  protected readonly saved = loaded(
    () => true,
    () => this.api.invoke(getRetention),
  );
  protected readonly list = new PagedList(
    () => ({ language: this.locale.language() }),
    (request) => this.api.invoke(listDisposals, request),
  );

  constructor() {
    effect(() => this.form.patchValue(this.saved.value() ?? {}));
  }

  protected async save(): Promise<void> {
    if (this.form.invalid) return;
    const body = this.form.getRawValue();
    const isShorter = CATEGORIES.some((category) => body[category] < (this.saved.value()?.[category] ?? 0));
    const question = {
      title: this.locale.text('privacy.retention.shorter'),
      message: this.locale.text('privacy.retention.shorterHint'),
      action: this.locale.text('actions.save'),
      destructive: true,
    };
    if (isShorter && !(await this.confirm.ask(question))) return;
    if (!(await this.task.run(() => this.api.invoke(setRetention, { body })))) return;
    this.saved.reload();
    this.toast.show(this.locale.text('common.saved'));
  }
}
