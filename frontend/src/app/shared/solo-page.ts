import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Locale } from '../core/i18n/locale';

/** The frame of a page outside the shell: signing in, setting up, joining. */
@Component({
  selector: 'app-solo-page',
  template: `
    <main class="stack">
      <div class="row spread">
        <span class="row brand"><img src="favicon.svg" alt="" width="32" height="32" />Kütük</span>
        @if (locale.language() === 'tr') {
          <button type="button" class="link" lang="en" (click)="locale.use('en')">English</button>
        } @else {
          <button type="button" class="link" lang="tr" (click)="locale.use('tr')">Türkçe</button>
        }
      </div>
      <div class="card stack">
        <div class="stack tight">
          <h1>{{ heading() }}</h1>
          @if (hint()) {
            <p class="muted">{{ hint() }}</p>
          }
        </div>
        <ng-content />
      </div>
    </main>
  `,
  styles: `
    main {
      max-width: 440px;
      margin: 0 auto;
      padding: min(12vh, 120px) 16px 32px;
    }
    .brand {
      font: var(--mat-sys-title-large);
    }
    .card {
      --gap: 20px;
      padding: clamp(16px, 5vw, 28px);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SoloPage {
  protected readonly locale = inject(Locale);

  readonly heading = input.required<string>();
  readonly hint = input<string>();
}
