import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { TranslocoPipe } from '@jsverse/transloco';
import { ListAddress } from './list-address';
import { USUAL_SORTING } from './list-query';

/** The two ways to arrange the list for going from door to door. */
@Component({
  selector: 'app-list-switches',
  imports: [MatCheckbox, TranslocoPipe],
  template: `
    @let query = address.query();
    <mat-checkbox
      [checked]="query.onePerHousehold"
      (change)="address.change({ onePerHousehold: $event.checked })"
    >
      {{ 'questions.onePerHousehold' | transloco }}
    </mat-checkbox>
    <mat-checkbox [checked]="query.sort === 'walkingOrder'" (change)="walk($event.checked)">
      {{ 'register.list.walkingOrder' | transloco }}
    </mat-checkbox>
  `,
  styles: '@media (width >= 900px) { :host { margin-inline-start: auto; } }',
  host: { class: 'row' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListSwitches {
  protected readonly address = inject(ListAddress);

  protected walk(isOn: boolean): void {
    this.address.sortBy(isOn ? { sort: 'walkingOrder', order: 'asc' } : USUAL_SORTING);
  }
}
