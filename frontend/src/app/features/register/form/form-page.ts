import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { getCitizen } from '../../../api/fn/citizens/get-citizen';
import { Locale } from '../../../core/i18n/locale';
import { FullNamePipe } from '../../../shared/citizen-pipes';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { loaded } from '../../../shared/loaded';
import { PageHeader } from '../../../shared/page-header';
import { Citizen } from '../../../shared/register';
import { Toast } from '../../../shared/toast';
import { LastList } from '../list/last-list';
import { MissingRecord } from '../missing-record';
import { CitizenForm } from './citizen-form';

@Component({
  selector: 'app-form-page',
  imports: [CitizenForm, FullNamePipe, MissingRecord, PageHeader, TranslocoPipe],
  template: `
    @let citizen = record.value()?.citizen;
    @let housemate = record.value()?.housemate;
    @if (id()) {
      <app-page-header
        [back]="['/citizens', id()]"
        [heading]="'register.form.editTitle' | transloco"
        [hint]="citizen && (citizen | fullName)"
      />
    } @else {
      <app-page-header
        back="/citizens"
        [backParams]="lastList.params()"
        [heading]="'register.form.newTitle' | transloco"
        [hint]="
          housemate
            ? ('households.newWith' | transloco: { name: (housemate | fullName) })
            : ('register.form.needsName' | transloco)
        "
      />
    }
    @if (record.hasValue()) {
      <app-citizen-form
        [citizen]="citizen"
        [housemate]="housemate"
        (saved)="show($event)"
        (cancelled)="leave()"
      />
    } @else {
      <app-missing-record [of]="record" />
    }
  `,
  styles: ':host { max-width: 820px; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormPage {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);
  protected readonly lastList = inject(LastList);

  readonly id = input<string>();
  /** The id of the resident in whose household a new record starts. */
  readonly livesWith = input<string>();

  /** The form keeps the fields that it opens with, so they are loaded afresh first. */
  protected readonly record = loaded(
    () => ({ id: this.id(), livesWith: this.livesWith() }),
    async ({ id, livesWith }) => {
      const [citizen, housemate] = await Promise.all([
        id ? this.api.invoke(getCitizen, { id }) : undefined,
        livesWith && !id ? this.api.invoke(getCitizen, { id: livesWith }) : undefined,
        this.catalogue.refresh(),
      ]);
      return { citizen, housemate };
    },
  );

  protected show({ id }: Citizen): void {
    this.toast.show(this.locale.text('common.saved'));
    void this.router.navigate(['/citizens', id], { replaceUrl: true });
  }

  protected leave(): void {
    const id = this.id() ?? this.livesWith();
    void (id
      ? this.router.navigate(['/citizens', id])
      : this.router.navigate(['/citizens'], { queryParams: this.lastList.params() }));
  }
}
