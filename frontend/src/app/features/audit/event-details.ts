import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe, TranslocoService } from '@jsverse/transloco';
import { AuditEvent } from '../../api/models/audit-event';
import { Locale } from '../../core/i18n/locale';

type Values = Record<string, unknown>;

/** An event's values, with before set beside after. */
@Component({
  selector: 'app-event-details',
  host: { class: 'stack tight' },
  imports: [TranslocoPipe],
  template: `
    @if (changes().length > 0) {
      <table class="data-table">
        <thead>
          <tr>
            <th>{{ 'audit.field' | transloco }}</th>
            <th>{{ 'audit.before' | transloco }}</th>
            <th>{{ 'audit.after' | transloco }}</th>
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
    <dl class="facts small">
      @for (fact of facts(); track $index) {
        <dt>{{ fact.name }}</dt>
        <dd>{{ fact.value }}</dd>
      }
    </dl>
  `,
  styles: ':host { padding-block: 8px; } table { max-width: 760px; } td { overflow-wrap: anywhere; }',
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
    const { details, facts, type, address, requestId, id } = this.event();
    const { before, after, ...typed }: Values = details ?? {};
    return [...Object.entries({ ...typed, ...facts }), ...Object.entries({ type, address, requestId, id })]
      .filter(([, value]) => value !== null)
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
    if (typeof value !== 'string') return JSON.stringify(value);
    const groups: Record<string, string> = {
      gender: 'gender',
      status: 'status',
      role: 'roles',
      from: 'roles',
      to: 'roles',
      aiMode: 'staff.aiModes',
    };
    return this.firstText([`${groups[key]}.${value}`]) ?? value;
  }

  private firstText(keys: string[]): string | undefined {
    const texts = this.transloco.getTranslation(this.locale.language());
    return keys.map((key) => texts[key] as string | undefined).find(Boolean);
  }
}
