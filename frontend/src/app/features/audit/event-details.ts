import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { AuditEvent } from '../../api/models/audit-event';
import { formatAmount } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { MomentPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';

type Values = Record<string, unknown>;

/** For each key of an event's details, the prefix of the texts that translate its values. */
const VALUE_TEXTS: Record<string, string> = {
  role: 'roles',
  from: 'roles',
  to: 'roles',
  aiMode: 'staff.aiModes',
  source: 'source',
  type: 'fieldTypes',
  kind: 'audit.kinds',
};

/** Shows an audit event's details, with each changed value before and after. */
@Component({
  selector: 'app-event-details',
  host: { class: 'stack tight' },
  imports: [Column, DataTable, MomentPipe, TranslocoPipe],
  template: `
    @if (changes().length > 0) {
      <app-data-table [rows]="changes()" [label]="'audit.details' | transloco" [scrollable]="false">
        <ng-template
          appColumn="field"
          [of]="changes()"
          [header]="'audit.field' | transloco"
          rowHeader
          let-change
        >
          {{ change.name }}
        </ng-template>
        <ng-template appColumn="before" [of]="changes()" [header]="'audit.before' | transloco" let-change>
          {{ change.before }}
        </ng-template>
        <ng-template appColumn="after" [of]="changes()" [header]="'audit.after' | transloco" let-change>
          {{ change.after }}
        </ng-template>
      </app-data-table>
    }
    @if (event().detailsRemoved) {
      <p class="muted">{{ 'audit.detailsRemoved' | transloco }}</p>
    }
    @if (facts().length > 0) {
      <dl class="facts">
        @for (fact of facts(); track $index) {
          <dt>{{ fact.name }}</dt>
          <dd>{{ fact.value }}</dd>
        }
      </dl>
    }
    <p class="muted small">
      {{ event().createdAt | moment: 'second' }} · {{ event().type }} · {{ 'audit.eventId' | transloco }}:
      {{ event().id }}
      @if (event().requestId; as requestId) {
        · {{ 'audit.requestId' | transloco }}: {{ requestId }}
      }
    </p>
  `,
  styles: `
    :host {
      padding-block: 8px;
    }
    app-data-table {
      max-width: 760px;
      border: 1px solid var(--line);
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventDetails {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);

  readonly event = input.required<AuditEvent>();

  protected readonly changes = computed(() => {
    const { before = {}, after = {} } = (this.event().details ?? {}) as { before?: Values; after?: Values };
    return Object.keys({ ...before, ...after }).map((key) => ({
      name: this.nameOf(key),
      before: this.textOf(key, before[key]),
      after: this.textOf(key, after[key]),
    }));
  });

  protected readonly facts = computed(() => {
    const { details, facts } = this.event();
    const { before, after, ...typed }: Values = details ?? {};
    return Object.entries({ ...typed, ...facts })
      .filter(([key, value]) => value !== null && !(key === 'fields' && this.changes().length > 0))
      .map(([key, value]) => ({ name: this.nameOf(key), value: this.textOf(key, value) }));
  });

  /** Any feature may add keys to an event. A key that has no translation is shown as it is. */
  private nameOf(key: string): string {
    return this.locale.findText(`audit.keys.${key}`) ?? this.catalogue.label(key);
  }

  private textOf(key: string, value: unknown): string {
    if (key === 'fields' && Array.isArray(value))
      return value.map((field) => this.nameOf(String(field))).join(', ');
    if (key === 'scopes' && Array.isArray(value))
      return value.map((scope) => this.locale.findText(`staff.scopes.${scope}`) ?? String(scope)).join(', ');
    if (key === 'set' && value && typeof value === 'object') return this.newValuesText(value as Values);
    if (typeof value === 'number') return formatAmount(value, this.locale.language());
    const text = typeof value === 'string' ? this.locale.findText(`${VALUE_TEXTS[key]}.${value}`) : undefined;
    return text ?? this.catalogue.text(value, key);
  }

  private newValuesText({ custom, ...builtIn }: Values): string {
    return Object.entries({ ...builtIn, ...(custom as Values | undefined) })
      .map(([key, value]) => `${this.catalogue.label(key)}: ${this.catalogue.text(value, key)}`)
      .join(' · ');
  }
}
