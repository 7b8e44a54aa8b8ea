import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Session } from '../../core/session/session';
import { LoadState } from '../../shared/load-state';
import { SoloPage } from '../../shared/solo-page';
import { signInMethods } from '../sign-in/sign-in-methods';
import { MasterKeyStep } from './master-key-step';
import { MunicipalityStep, NewMunicipality } from './municipality-step';
import { OpeningStep } from './opening-step';
import { OperatorStep } from './operator-step';

/**
 * The page that the first start's setup link opens. The step depends on who is signed
 * in, so a reload loses nothing.
 */
@Component({
  selector: 'app-setup-page',
  imports: [
    LoadState,
    MasterKeyStep,
    MatButton,
    MunicipalityStep,
    OpeningStep,
    OperatorStep,
    RouterLink,
    SoloPage,
    TranslocoPipe,
  ],
  template: `
    @let needsSetup = methods.value()?.needsSetup;
    @if (municipality(); as created) {
      <app-opening-step [municipality]="created" />
    } @else if (session.user()?.role === 'operator') {
      <app-municipality-step (created)="municipality.set($event)" />
    } @else if (needsSetup && token(); as token) {
      @if (!isKeySaved()) {
        <app-master-key-step [token]="token" (saved)="isKeySaved.set(true)" />
      } @else if (several()) {
        <app-operator-step [token]="token" />
      } @else {
        <app-municipality-step [token]="token" (created)="municipality.set($event)" />
      }
    } @else {
      <app-solo-page [heading]="'setup.title' | transloco">
        <app-load-state [of]="methods" />
        @if (needsSetup) {
          <p>{{ 'setup.needsLink' | transloco }}</p>
        } @else if (methods.hasValue()) {
          <p>{{ 'setup.done' | transloco }}</p>
          <a matButton="filled" routerLink="/">{{ 'actions.continue' | transloco }}</a>
        }
      </app-solo-page>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SetupPage {
  private readonly fragment = toSignal(inject(ActivatedRoute).fragment);
  protected readonly session = inject(Session);

  /** Set in the URL to begin with an operator, who can host several municipalities. */
  readonly several = input<string>();

  protected readonly token = computed(() => new URLSearchParams(this.fragment() ?? '').get('token'));
  protected readonly methods = signInMethods();
  protected readonly isKeySaved = signal(false);
  protected readonly municipality = signal<NewMunicipality | null>(null);
}
