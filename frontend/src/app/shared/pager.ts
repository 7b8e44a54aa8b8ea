import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Paging } from './paged-list';

@Component({
  selector: 'app-pager',
  imports: [MatIcon, MatIconButton, TranslocoPipe],
  template: `
    @let paging = list();
    @let offset = paging.offset();
    @if (paging.items().length || offset) {
      <div class="row end">
        <span class="muted" role="status">
          {{
            'common.range'
              | transloco: { from: offset + 1, to: offset + paging.items().length, total: paging.total() }
          }}
        </span>
        @if (offset || paging.hasNext()) {
          <button
            matIconButton
            type="button"
            disabledInteractive
            [disabled]="!offset"
            [attr.aria-label]="'actions.previousPage' | transloco"
            (click)="offset && paging.previous()"
          >
            <mat-icon svgIcon="chevron_left" />
          </button>
          <button
            matIconButton
            type="button"
            disabledInteractive
            [disabled]="!paging.hasNext()"
            [attr.aria-label]="'actions.nextPage' | transloco"
            (click)="paging.next()"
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
}
