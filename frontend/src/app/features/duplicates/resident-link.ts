import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { DayPipe } from '../../shared/pipes';
import { Citizen } from '../../shared/register';

/** A resident's name as a link, with enough details to tell apart people who have the same name. */
@Component({
  selector: 'app-resident-link',
  imports: [DayPipe, FullNamePipe, RouterLink],
  template: `
    @let resident = of();
    <a [routerLink]="['/citizens', resident.id]" [target]="opensNewTab() ? '_blank' : undefined">{{
      resident | fullName
    }}</a>
    <span class="muted small">{{
      details([resident.birthDate | day, resident.district, resident.externalId])
    }}</span>
  `,
  styles: `
    :host {
      display: inline-flex;
      flex-wrap: wrap;
      align-items: baseline;
      column-gap: 8px;
      overflow-wrap: anywhere;
    }
    a {
      padding-block: 2px;
      font-weight: 500;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResidentLink {
  readonly of = input.required<Citizen>();
  /** Set it where leaving the page would lose what the user has typed or chosen. */
  readonly opensNewTab = input(false);

  protected details(parts: (string | null)[]): string {
    return parts.filter(Boolean).join(' · ');
  }
}
