import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getAuditChoices } from '../../api/fn/audit/get-audit-choices';
import { AuditEvent } from '../../api/models/audit-event';
import { Locale } from '../../core/i18n/locale';
import { DayInput } from '../../shared/day-input';
import { DayPicker } from '../../shared/day-picker';
import { DenseField } from '../../shared/dense-field';
import { loaded } from '../../shared/loaded';

export type Category = NonNullable<AuditEvent['category']>;

export interface AuditFilter {
  type?: string;
  category?: Category;
  actorId?: string;
  subjectId?: string;
  from?: string;
  to?: string;
}

@Component({
  selector: 'app-audit-filters',
  imports: [
    DayInput,
    DayPicker,
    DenseField,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  templateUrl: './audit-filters.html',
  host: { class: 'fields', role: 'search' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuditFilters {
  private readonly api = inject(Api);

  readonly filter = input.required<AuditFilter>();
  /** Emits only the parts of the filter that changed. */
  readonly changed = output<AuditFilter>();

  protected readonly categories: Category[] = ['read', 'write', 'bulk', 'access', 'settings', 'privacy'];
  protected readonly choices = loaded(inject(Locale).language, () => this.api.invoke(getAuditChoices));
  protected readonly bounds = ['from', 'to'] as const;
  protected readonly days = { from: new FormControl(''), to: new FormControl('') };

  constructor() {
    for (const bound of this.bounds) {
      const day = computed(() => this.filter()[bound] ?? '');
      effect(() => {
        const value = day();
        untracked(() => this.days[bound].setValue(value));
      });
    }
  }

  protected chooseKind(kind: string | undefined): void {
    const category = this.categories.find((known) => known === kind);
    this.changed.emit({ category, type: category ? undefined : kind });
  }

  protected chooseDay(bound: 'from' | 'to'): void {
    const control = this.days[bound];
    control.markAsTouched();
    if (control.valid) this.changed.emit({ [bound]: control.value || undefined });
  }
}
