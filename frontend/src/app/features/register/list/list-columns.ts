import { computed, inject, Injectable, signal } from '@angular/core';
import { readTextPreference, writePreference } from '../../../core/preferences';
import { Session } from '../../../core/session/session';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';

const USUAL = [
  'familyName',
  'nationalId',
  'birthDate',
  'gender',
  'province',
  'district',
  'neighbourhood',
  'status',
];
const USUAL_OWN_COLUMNS = 4;

/** The columns of the residents' list after the given name, which always leads. The browser remembers the choice. */
@Injectable()
export class ListColumns {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly preference = `columns.${inject(Session).user()?.id}`;
  private readonly chosen = signal(readTextPreference(this.preference)?.split(','));

  /** The fields that the usual columns show come first, in their order. */
  readonly offered = computed(() => {
    const stored = this.catalogue.stored().map(({ key }) => key);
    return [...new Set([...USUAL, ...stored, 'createdAt'])].filter((key) => key !== 'givenName');
  });
  readonly shown = computed(() => {
    const chosen = this.chosen() ?? this.usual();
    return this.offered().filter((key) => chosen.includes(key));
  });

  toggle(key: string): void {
    const shown = this.shown();
    const keys = shown.includes(key) ? shown.filter((other) => other !== key) : [...shown, key];
    this.chosen.set(keys);
    writePreference(this.preference, keys.join());
  }

  /** A sensitive field is on the screen only if the user has asked for it. */
  private usual(): string[] {
    const own = this.catalogue.own().filter(({ sensitive }) => !sensitive);
    return [...USUAL, ...own.slice(0, USUAL_OWN_COLUMNS).map(({ key }) => key), 'createdAt'];
  }
}
