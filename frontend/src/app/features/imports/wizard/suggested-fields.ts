import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Notice } from '../../../shared/notice';
import { NewField } from './choices';

/** Offers a new field for each column that no field takes, all with one click. */
@Component({
  selector: 'app-suggested-fields',
  imports: [MatButton, Notice, TranslocoPipe],
  template: `
    @let counted = { count: fields().length };
    <app-notice>
      <div class="stack tight">
        <p>
          <strong>{{ 'imports.newFields.heading' | transloco: counted }}</strong>
          {{ 'imports.newFields.hint' | transloco }}
        </p>
        <ul class="plain-list row">
          @for (field of fields(); track field.column) {
            <li>
              {{ field.label }} <span class="muted">· {{ 'fieldTypes.' + field.type | transloco }}</span>
              @if (field.sensitive) {
                &ngsp;<span class="badge warning">{{ 'common.sensitive' | transloco }}</span>
              }
            </li>
          }
        </ul>
        <div>
          <button matButton="filled" type="button" (click)="accepted.emit()">
            {{ 'imports.newFields.accept' | transloco: counted }}
          </button>
        </div>
      </div>
    </app-notice>
  `,
  styles: `
    li {
      padding: 3px 10px;
      border-radius: var(--radius);
      background: var(--surface);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SuggestedFields {
  readonly fields = input.required<readonly NewField[]>();
  readonly accepted = output();
}
