import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ConversionPreview } from '../../api/models/conversion-preview';
import { Failure } from '../../shared/failure';
import { Loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';

/** Says how many values fit a type, and shows the commonest of those that do not. */
@Component({
  selector: 'app-conversion-summary',
  imports: [Failure, Notice, TranslocoPipe],
  template: `
    @if (of().isLoading()) {
      <p class="muted" role="status">{{ 'ownFields.preview.counting' | transloco }}</p>
    } @else if (of().value(); as preview) {
      <app-notice [tone]="preview.unreadable ? 'warning' : 'success'">
        <div class="stack tight">
          <strong>{{
            (preview.count ? 'ownFields.preview.converted' : 'ownFields.preview.nothing') | transloco: preview
          }}</strong>
          @if (preview.unreadable) {
            <p>{{ 'ownFields.preview.unreadable' | transloco: preview }}</p>
            <ul>
              @for (example of preview.examples; track $index) {
                <li>
                  <q>{{ example.text }}</q> · {{ 'common.records' | transloco: example }}
                </li>
              }
            </ul>
          }
          @if (preview.empty) {
            <p>{{ 'ownFields.preview.empty' | transloco: preview }}</p>
          }
          @if (preview.unexamined) {
            <p>{{ 'ownFields.preview.unexamined' | transloco: preview }}</p>
          }
          @if (preview.choices.length; as count) {
            <p>
              {{ 'ownFields.preview.choices' | transloco: { count } }}
              {{ preview.choices.slice(0, shownChoices).join(', ') }}{{ count > shownChoices ? '…' : '' }}
            </p>
          }
        </div>
      </app-notice>
      <p class="muted">{{ 'ownFields.preview.canUndo' | transloco }}</p>
    } @else {
      <app-failure [error]="of().error()" />
    }
  `,
  styles: 'ul { margin: 0; padding-inline-start: 20px; }',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConversionSummary {
  readonly of = input.required<Loaded<ConversionPreview>>();

  protected readonly shownChoices = 12;
}
