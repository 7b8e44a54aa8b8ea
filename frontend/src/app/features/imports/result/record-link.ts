import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportedRecord } from '../../../api/models/imported-record';

@Component({
  selector: 'app-record-link',
  imports: [RouterLink, TranslocoPipe],
  template: `
    @if (record(); as record) {
      <a [routerLink]="record.isInBin ? ['/bin'] : ['/citizens', record.id]">{{
        record.name || ('common.unnamed' | transloco)
      }}</a>
    } @else {
      —
    }
  `,
  styles: `
    a {
      display: inline-block;
      padding-block: 2px;
      font-weight: 500;
      text-decoration: none;
    }
    a:hover {
      text-decoration: underline;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordLink {
  readonly record = input.required<ImportedRecord | null>();
}
