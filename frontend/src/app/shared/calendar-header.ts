import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCalendarHeader } from '@angular/material/datepicker';
import { MatIcon } from '@angular/material/icon';

/** Material's own header hides the period button's visible text from screen readers, which breaks WCAG 2.5.3. */
@Component({
  selector: 'app-calendar-header',
  imports: [MatButton, MatIcon, MatIconButton],
  template: `
    <button matButton type="button" (click)="currentPeriodClicked()">
      <span aria-live="polite">{{ periodButtonText }}</span>
      <mat-icon
        iconPositionEnd
        [svgIcon]="calendar.currentView === 'month' ? 'arrow_drop_down' : 'arrow_drop_up'"
      />
    </button>
    <span class="grow"></span>
    <button matIconButton type="button" [attr.aria-label]="prevButtonLabel" (click)="previousClicked()">
      <mat-icon svgIcon="chevron_left" />
    </button>
    <button matIconButton type="button" [attr.aria-label]="nextButtonLabel" (click)="nextClicked()">
      <mat-icon svgIcon="chevron_right" />
    </button>
  `,
  styles: ':host { display: flex; padding: 12px 8px 8px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CalendarHeader extends MatCalendarHeader<Date> {}
