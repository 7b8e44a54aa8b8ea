import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { checkForDuplicates } from '../../api/fn/duplicates/check-for-duplicates';
import { CitizenFields } from '../../api/models/citizen-fields';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { ResidentLink } from './resident-link';
import { VerdictBadge } from './verdict-badge';

/** Warns in the form when the typed values look like someone who is already registered. */
@Component({
  selector: 'app-duplicate-warning',
  imports: [Notice, ResidentLink, TranslocoPipe, VerdictBadge],
  template: `
    @if (matches.value()?.items?.length) {
      <app-notice tone="warning">
        <div class="stack tight">
          <strong>{{ 'duplicates.warning.title' | transloco }}</strong>
          <ul class="plain-list">
            @for (match of matches.value()?.items; track match.citizen.id) {
              <li class="row">
                <app-resident-link [of]="match.citizen" [opensNewTab]="true" />
                <app-verdict-badge [of]="match" />
              </li>
            }
          </ul>
          <p>{{ 'duplicates.warning.hint' | transloco }}</p>
        </div>
      </app-notice>
    } @else if (matches.error()) {
      <p class="muted small" role="status">{{ 'duplicates.warning.failed' | transloco }}</p>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DuplicateWarning {
  private readonly api = inject(Api);

  /** The form's values once typing pauses. `nationalId` is null unless a whole valid number was typed. */
  readonly values = input.required<CitizenFields>();
  /** The record being edited, which must not be reported as its own duplicate. */
  readonly citizenId = input<string | null>();

  protected readonly matches = loaded(
    () => {
      const values = this.values();
      const canIdentify = values.nationalId ?? (values.givenName && (values.familyName ?? values.birthDate));
      return canIdentify ? { values, citizenId: this.citizenId() ?? undefined } : undefined;
    },
    (body) => this.api.invoke(checkForDuplicates, { body }),
  );
}
