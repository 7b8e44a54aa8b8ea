import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { List } from '../../api/models/list';

/** How many of a list's members are done, as a bar and in words. */
@Component({
  selector: 'app-list-progress',
  imports: [TranslocoPipe],
  template: `
    @let of = list();
    @if (of.members > 0) {
      <div class="track"><div [style.width.%]="(100 * of.done) / of.members"></div></div>
      {{ (of.left > 0 ? 'lists.progress.some' : 'lists.progress.all') | transloco: of }}
    } @else {
      {{ 'lists.progress.empty' | transloco }}
    }
  `,
  styles: `
    :host {
      display: block;
    }
    .track {
      height: 6px;
      margin-block: 4px;
      border-radius: 3px;
      background: var(--line);
      overflow: hidden;
    }
    .track div {
      height: 100%;
      background: var(--accent);
    }
  `,
  host: { class: 'muted small' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListProgress {
  readonly list = input.required<List>();
}
