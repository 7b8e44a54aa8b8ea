import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe, TranslocoService } from '@jsverse/transloco';
import { AuditEvent } from '../../api/models/audit-event';
import { formatAmount, formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { fieldText } from '../../shared/citizen-pipes';
import { MomentPipe } from '../../shared/pipes';

type Values = Record<string, unknown>;

/** Where the texts of a key's values are. */
const VALUE_TEXTS: Record<string, string> = {
  role: 'roles',
  from: 'roles',
  to: 'roles',
  aiMode: 'staff.aiModes',
  source: 'source',
};

/** An event's values, with before set beside after. */
@Component({
  selector: 'app-event-details',
  host: { class: 'stack tight' },
  imports: [MomentPipe, TranslocoPipe],
  template: `
    @if (changes().length > 0) {
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ 'audit.field' | transloco }}</th>
            <th scope="col">{{ 'audit.before' | transloco }}</th>
            <th scope="col">{{ 'audit.after' | transloco }}</th>
          </tr>
        </thead>
        <tbody>
          @for (change of changes(); track $index) {
            <tr>
              <th scope="row">{{ change.name }}</th>
              <td>{{ change.before }}</td>
              <td>{{ change.after }}</td>
            </tr>
          }
        </tbody>
      </table>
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
    table {
      max-width: 760px;
      border: 1px solid var(--line);
    }
    td {
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventDetails {
  private readonly locale = inject(Locale);
  private readonly transloco = inject(TranslocoService);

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

  /** Features add keys of their own, which show as they are. */
  private nameOf(key: string): string {
    return this.firstText([`audit.keys.${key}`, `fields.${key}`]) ?? key.replace(/^extra\./, '');
  }

  private textOf(key: string, value: unknown): string {
    if (value === null || value === undefined) return '—';
    if (typeof value === 'boolean') return this.locale.text(value ? 'common.yes' : 'common.no');
    if (key === 'fields' && Array.isArray(value))
      return value.map((field) => this.nameOf(String(field))).join(', ');
    if (key === 'scopes' && Array.isArray(value))
      return value.map((scope) => this.firstText([`staff.scopes.${scope}`]) ?? String(scope)).join(', ');
    if (typeof value === 'number') return formatAmount(value, this.locale.language());
    if (typeof value !== 'string') return JSON.stringify(value);
    const valueKey = `${VALUE_TEXTS[key]}.${value}`;
    return (
      this.firstText([valueKey]) ?? formatDay(fieldText(value, key, this.locale), this.locale.language())
    );
  }

  private firstText(keys: string[]): string | undefined {
    const texts = this.transloco.getTranslation(this.locale.language());
    return keys.map((key) => texts[key] as string | undefined).find(Boolean);
  }
}
