import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { ImportProgress } from '../../api/models/import-progress';
import { Locale } from '../../core/i18n/locale';

/** A bar with the rows done and the time left. */
@Component({
  selector: 'app-work-progress',
  imports: [MatProgressBar],
  host: { class: 'stack tight' },
  template: `
    <mat-progress-bar
      [mode]="share() ? 'determinate' : 'indeterminate'"
      [value]="share() * 100"
      [attr.aria-label]="label()"
    />
    <p class="row spread muted">
      <span>{{ step() }}</span>
      <span>{{ timeLeft() }}</span>
    </p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WorkProgress {
  readonly progress = input.required<ImportProgress | null>();
  readonly label = input.required<string>();

  private readonly locale = inject(Locale);
  protected readonly share = computed(() => this.progress()?.share ?? 0);

  protected readonly step = computed(() => {
    const { phase = 'waiting', rows } = this.progress() ?? {};
    return this.locale.text(`imports.progress.${phase}`, { count: rows });
  });

  protected readonly timeLeft = computed(() => {
    const seconds = this.progress()?.secondsLeft;
    if (!seconds) return '';
    return seconds < 90
      ? this.locale.text('imports.progress.seconds', { count: seconds })
      : this.locale.text('imports.progress.minutes', { count: Math.round(seconds / 60) });
  });
}
