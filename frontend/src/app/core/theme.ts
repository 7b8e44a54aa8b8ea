import { computed, effect, Injectable, signal } from '@angular/core';
import { readPreference, writePreference } from './preferences';

export const THEMES = ['light', 'dark', 'system'] as const;
export type ThemeChoice = (typeof THEMES)[number];

@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly chosen = signal<ThemeChoice>(readPreference('theme', THEMES) ?? 'system');
  private readonly systemIsDark = signal(false);

  readonly choice = this.chosen.asReadonly();
  readonly isDark = computed(() =>
    this.choice() === 'system' ? this.systemIsDark() : this.choice() === 'dark',
  );

  constructor() {
    const query = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
    this.systemIsDark.set(query?.matches ?? false);
    query?.addEventListener('change', ({ matches }) => this.systemIsDark.set(matches));
    effect(() => document.documentElement.setAttribute('data-theme', this.choice()));
  }

  use(choice: ThemeChoice): void {
    this.chosen.set(choice);
    writePreference('theme', choice);
  }
}
