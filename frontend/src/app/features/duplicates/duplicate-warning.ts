import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { CitizenValues } from '../../shared/register';

/** Warns in the form when the typed values look like someone who is already registered. */
@Component({
  selector: 'app-duplicate-warning',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DuplicateWarning {
  /** The form's values once typing pauses. `nationalId` is null unless a whole valid number was typed. */
  readonly values = input.required<CitizenValues>();
  /** The record being edited, which is no duplicate of itself. */
  readonly citizenId = input<string>();
}
