import { ChangeDetectionStrategy, Component, inject, input, OnInit, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { ShownResult } from '../../../api/models/shown-result';
import { ResultActions } from './result-actions';
import { openResultDialog } from './result-dialog';
import { ResultView } from './result-view';

/** A query within an answer, with how it was read as chips. Its table is rendered only while it is open, which keeps long conversations fast. */
@Component({
  selector: 'app-result-block',
  imports: [MatButton, MatIcon, ResultActions, ResultView, TranslocoPipe],
  template: `
    <button type="button" class="heading" [attr.aria-expanded]="isOpen()" (click)="isOpen.set(!isOpen())">
      <mat-icon svgIcon="chevron_right" />
      <span class="grow chips">
        @for (chip of result().chips; track $index) {
          <span class="chip">{{ chip }}</span>
        } @empty {
          {{ result().title }}
        }
      </span>
      <span class="badge">{{ 'chat.result.rows' | transloco: { count: result().rowCount } }}</span>
    </button>
    @if (isOpen()) {
      <app-result-view [result]="result()" />
    }
    @if (isOpen() || startsOpen()) {
      <app-result-actions [result]="result()">
        @if (isOpen()) {
          <button matButton type="button" (click)="enlarge()">{{ 'chat.result.enlarge' | transloco }}</button>
        }
      </app-result-actions>
    }
  `,
  styles: `
    :host {
      display: block;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    .heading {
      display: flex;
      align-items: center;
      gap: 6px;
      width: 100%;
      padding: 8px 10px 8px 6px;
      border: 0;
      background: none;
      color: inherit;
      font: var(--mat-sys-label-large);
      text-align: start;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
    [aria-expanded='true'] mat-icon {
      rotate: 90deg;
    }
    .chips {
      display: flex;
      flex-wrap: wrap;
      gap: 4px;
    }
    .chip {
      padding: 2px 8px;
      border-radius: 6px;
      background: var(--accent-soft);
      font: var(--mat-sys-label-medium);
    }
    app-result-view,
    app-result-actions {
      padding: 0 12px 6px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResultBlock implements OnInit {
  private readonly dialog = inject(MatDialog);

  readonly result = input.required<ShownResult>();
  readonly startsOpen = input.required<boolean>();

  protected readonly isOpen = signal(false);

  ngOnInit(): void {
    // The answer's text already states figures that have no groups.
    const { sql, columns, query } = this.result();
    const isStated = columns.length === 1 || (query?.groupBy.length === 0 && query.measures.length > 0);
    this.isOpen.set(this.startsOpen() && (sql !== undefined || !isStated));
  }

  protected enlarge(): void {
    openResultDialog(this.dialog, this.result());
  }
}
