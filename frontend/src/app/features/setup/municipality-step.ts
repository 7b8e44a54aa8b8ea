import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createTenant } from '../../api/fn/tenants/create-tenant';
import { setUpMunicipality } from '../../api/fn/tenants/set-up-municipality';
import { Locale } from '../../core/i18n/locale';
import { Credentials } from '../../core/session/session';
import { AccountFields, accountGroup } from '../../shared/account-fields';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { SoloPage } from '../../shared/solo-page';
import { Task } from '../../shared/task';

/** Enough credits to try the model's features. More can be added later. */
const FIRST_CREDITS = 100;

export interface NewMunicipality {
  admin: Credentials;
  isDemo: boolean;
}

@Component({
  selector: 'app-municipality-step',
  imports: [
    AccountFields,
    DenseField,
    Failure,
    MatButton,
    MatInputModule,
    MatRadioModule,
    ReactiveFormsModule,
    RouterLink,
    SoloPage,
    TranslocoPipe,
  ],
  templateUrl: './municipality-step.html',

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MunicipalityStep {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  /** The setup link’s token, with which this becomes the only municipality. An operator needs none. */
  readonly token = input<string>();
  readonly created = output<NewMunicipality>();

  protected readonly task = new Task();
  protected readonly form = inject(NonNullableFormBuilder).group({
    isDemo: inject(ActivatedRoute).snapshot.queryParamMap.has('demo'),
    name: ['', [Validators.required, Validators.pattern(/\S/)]],
    admin: accountGroup(),
  });

  constructor() {
    this.suggestName();
  }

  protected suggestName(): void {
    const { name, isDemo } = this.form.controls;
    if (name.pristine) name.setValue(isDemo.value ? this.locale.text('setup.municipality.demoName') : '');
  }

  protected async submit(): Promise<void> {
    this.form.markAllAsTouched();
    if (this.form.invalid) return;
    const { isDemo, name, admin } = this.form.getRawValue();
    const [body, token] = [{ name, admin, credits: FIRST_CREDITS }, this.token()];
    const isCreated = await this.task.run(() =>
      token
        ? this.api.invoke(setUpMunicipality, { body: { ...body, token } })
        : this.api.invoke(createTenant, { body }),
    );
    if (isCreated) this.created.emit({ admin: { email: admin.email, password: admin.password }, isDemo });
  }
}
