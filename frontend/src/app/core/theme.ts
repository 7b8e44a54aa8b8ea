import { effect, Injectable, signal } from '@angular/core';
import { readPreference, writePreference } from './preferences';

export const THEMES = ['light', 'dark', 'system'] as const;
type ThemeChoice = (typeof THEMES)[number];

@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly chosen = signal<ThemeChoice>(readPreference('theme', THEMES) ?? 'system');

  readonly choice = this.chosen.asReadonly();
  constructor() {
    effect(() => document.documentElement.setAttribute('data-theme', this.choice()));
  }

  use(choice: ThemeChoice): void {
    this.chosen.set(choice);
    writePreference('theme', choice);
  }
}
