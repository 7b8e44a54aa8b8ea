import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ListMember } from '../../api/models/list-member';
import { MomentPipe } from '../../shared/pipes';

export type Tick = Pick<ListMember, 'doneAt' | 'doneByName'>;

/** Who ticked a member off, and when. */
@Component({
  selector: 'app-tick-note',
  host: { class: 'muted small' },
  imports: [MomentPipe, TranslocoPipe],
  template: `
    <span class="badge success">{{ 'lists.done' | transloco }}</span>
    {{ tick().doneAt | moment }}
    @if (tick().doneByName; as name) {
      · {{ name }}
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TickNote {
  readonly tick = input.required<Tick>();
}
