import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatIcon } from '@angular/material/icon';

const ICONS = { info: 'info', success: 'check_circle', warning: 'warning', danger: 'error' };
export type Tone = keyof typeof ICONS;

/** A message within the page. Screen readers announce it when it appears. */
@Component({
  selector: 'app-notice',
  imports: [MatIcon],
  template: '<mat-icon [svgIcon]="icon()" /><div class="grow"><ng-content /></div>',
  styles: `
    :host {
      display: flex;
      gap: 10px;
      padding: 10px 12px;
      border-radius: var(--radius);
      background: var(--tone-soft);
      overflow-wrap: anywhere;
    }
    mat-icon {
      color: var(--tone);
    }
    div {
      min-width: 0;
    }
  `,
  host: { '[class]': 'tone()', '[attr.role]': 'tone() === "danger" ? "alert" : "status"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Notice {
  readonly tone = input<Tone>('info');
  protected readonly icon = computed(() => ICONS[this.tone()]);
}
