import { computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { Api } from '../../api/api';
import { listFields } from '../../api/fn/fields/list-fields';
import { Field } from '../../api/models/field';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Session } from '../../core/session/session';
import type { Loadable } from '../load-state';
import { valueText } from './value-text';

/** A colleague may change the fields, so the first navigation after this long loads them again. */
const FRESH_MS = 30_000;

/**
 * The built-in, derived and own fields. They load when a screen first injects this, and again after a change of
 * language or `RegisterChanges.announce()`.
 */
@Injectable({ providedIn: 'root' })
export class FieldCatalogue implements Loadable {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly session = inject(Session);
  private readonly loaded = signal<readonly Field[] | undefined>(undefined);
  private readonly byKey = computed(() => new Map(this.loaded()?.map((field) => [field.key, field])));
  private latestRequest: Promise<unknown> | undefined;
  private requestedAt = 0;

  readonly error = signal<unknown>(undefined);
  /** Every field in use, in the order in which people read them. It is empty until they have loaded. */
  readonly fields = computed(() => this.loaded()?.filter(({ retired }) => !retired) ?? []);
  /** The built-in and own fields that a record holds, without those that are derived from them. */
  readonly stored = computed(() => this.fields().filter(({ derived }) => !derived));
  readonly own = computed(() => this.fields().filter(({ builtIn }) => !builtIn));
  readonly retired = computed(() => this.loaded()?.filter(({ retired }) => retired) ?? []);

  constructor() {
    const changes = inject(RegisterChanges);
    const tenantId = computed(() => this.session.tenant()?.id);
    effect(() => {
      changes.count();
      tenantId();
      this.locale.language();
      untracked(() => this.reload());
    });
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        const isStale = this.error() || Date.now() - this.requestedAt > FRESH_MS;
        if (event instanceof NavigationEnd && isStale) this.reload();
      });
  }

  /** Finds retired fields too, since the history and saved reports may still name them. */
  find(key: string): Field | undefined {
    return this.byKey().get(key);
  }

  /** A key such as `extra.Kan grubu` is a column that an import kept, and its label is the column's header. */
  label(key: string): string {
    return this.find(key)?.label ?? this.locale.findText(`fields.${key}`) ?? key.replace(/^extra\./, '');
  }

  /** A field's value as people read it; a dash when it is unknown. */
  text(value: unknown, key: string): string {
    return valueText(value, this.find(key) ?? { key }, this.locale);
  }

  /** The labels of several fields, as one text. */
  labels(keys: readonly string[]): string {
    return keys.map((key) => this.label(key)).join(', ');
  }

  /** Loads the fields again. Await it after changing one. */
  async refresh(): Promise<void> {
    const request = this.api.invoke(listFields, { includeRetired: 'true' });
    this.latestRequest = request;
    this.requestedAt = Date.now();
    const { items } = await request;
    if (request === this.latestRequest || !this.hasValue()) this.loaded.set(items);
    this.error.set(undefined);
  }

  reload(): void {
    if (this.session.can('citizens:read')) this.refresh().catch((error: unknown) => this.error.set(error));
  }

  hasValue(): boolean {
    return this.loaded() !== undefined;
  }

  isLoading(): boolean {
    return !this.hasValue() && !this.error();
  }
}
