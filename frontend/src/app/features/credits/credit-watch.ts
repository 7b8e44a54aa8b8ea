import { computed, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, interval, merge, throttleTime } from 'rxjs';
import { Api } from '../../api/api';
import { getCredits } from '../../api/fn/credits/get-credits';
import { getModelStatus } from '../../api/fn/model/get-model-status';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { loaded } from '../../shared/loaded';

const POLL_MS = 60_000;
const QUIET_MS = 5000;

/** The municipality's balance, and whether a model can be asked. It polls, because colleagues spend credits too. */
@Injectable({ providedIn: 'root' })
export class CreditWatch {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly session = inject(Session);
  private readonly refreshCount = signal(0);

  readonly state = loaded(
    () =>
      this.session.can('credits:read')
        ? {
            refreshCount: this.refreshCount(),
            language: this.locale.language(),
            tenant: this.session.tenant(),
          }
        : undefined,
    async () => {
      const [credits, model] = await Promise.all([
        this.api.invoke(getCredits),
        this.api.invoke(getModelStatus),
      ]);
      return { ...credits, ...model };
    },
  );

  /** Whether the installation has a model. The municipality may have turned it off. */
  readonly isModelOffered = computed(() => {
    const state = this.state.value();
    return state !== undefined && state.obstacle !== 'no_provider';
  });

  /** Whether the municipality uses a model at all, even if it cannot be asked just now. */
  readonly hasModel = computed(() => this.isModelOffered() && this.state.value()?.obstacle !== 'mode_off');

  constructor() {
    const navigations = inject(Router).events.pipe(filter((event) => event instanceof NavigationEnd));
    merge(navigations, interval(POLL_MS))
      .pipe(
        filter(() => document.visibilityState === 'visible'),
        throttleTime(QUIET_MS),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.refresh());
  }

  /** Call it after spending credits. */
  refresh(): void {
    this.refreshCount.update((count) => count + 1);
  }
}
