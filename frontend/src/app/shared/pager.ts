import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Paging } from './paged-list';

/** The range shown, and the way to the other pages. A list of one page has none, unless `countsOnePage`. */
@Component({
  selector: 'app-pager',
  imports: [MatIcon, MatIconButton, TranslocoPipe],
  template: `
    @let paging = list();
    @let offset = paging.offset();
    @let hasPages = offset > 0 || paging.hasNext();
    @if (hasPages || (countsOnePage() && paging.items().length)) {
      <div class="row end">
        <span class="muted" role="status">
          {{
            'common.range'
              | transloco: { from: offset + 1, to: offset + paging.items().length, total: paging.total() }
          }}
        </span>
        @if (hasPages) {
          <button
            matIconButton
            type="button"
            disabledInteractive
            [disabled]="!offset"
            [attr.aria-label]="'actions.previousPage' | transloco"
            (click)="previous()"
          >
            <mat-icon svgIcon="chevron_left" />
          </button>
          <button
            matIconButton
            type="button"
            disabledInteractive
            [disabled]="!paging.hasNext()"
            [attr.aria-label]="'actions.nextPage' | transloco"
            (click)="next()"
          >
            <mat-icon svgIcon="chevron_right" />
          </button>
        }
      </div>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    div {
      min-height: 36px;
      padding: 4px 12px;
      border-top: 1px solid var(--line);
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pager {
  readonly list = input.required<Paging>();
  readonly countsOnePage = input(false);
  readonly turned = output();

  protected previous(): void {
    if (this.list().offset() === 0) return;
    this.list().previous();
    this.turned.emit();
  }

  protected next(): void {
    if (!this.list().hasNext()) return;
    this.list().next();
    this.turned.emit();
  }
}
