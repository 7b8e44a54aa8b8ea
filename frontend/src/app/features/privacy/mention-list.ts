import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { TranslocoPipe } from '@jsverse/transloco';
import { Mention } from '../../api/models/mention';

/** Mentions of a resident in other people's texts, each with a checkbox. */
@Component({
  selector: 'app-mention-list',
  imports: [MatCheckbox, TranslocoPipe],
  template: `
    @for (mention of mentions(); track mention.id) {
      <div class="mention">
        <mat-checkbox
          [checked]="ticked().has(mention.id)"
          [disabled]="mention.onLegalHold"
          (change)="toggled.emit({ id: mention.id, isTicked: $event.checked })"
        >
          <span>{{ mention.excerpt.slice(0, mention.highlight.start) }}</span>
          <mark>{{ mention.excerpt.slice(mention.highlight.start, mention.highlight.end) }}</mark>
          <span>{{ mention.excerpt.slice(mention.highlight.end) }}</span>
        </mat-checkbox>
        @if (mention.onLegalHold) {
          <span class="badge warning nowrap">{{ 'privacy.erasure.held' | transloco }}</span>
        }
        @if (mention.citizenId) {
          <a class="small nowrap" target="_blank" [href]="'/citizens/' + mention.citizenId">{{
            'privacy.erasure.kinds.' + mention.kind | transloco
          }}</a>
        } @else {
          <span class="small muted nowrap">{{ 'privacy.erasure.kinds.' + mention.kind | transloco }}</span>
        }
      </div>
    }
  `,
  styles: `
    .mention {
      display: flex;
      align-items: center;
      gap: 8px;
    }
    mat-checkbox {
      flex: 1;
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MentionList {
  readonly mentions = input.required<Mention[]>();
  readonly ticked = input.required<ReadonlySet<string>>();
  readonly toggled = output<{ id: string; isTicked: boolean }>();
}
