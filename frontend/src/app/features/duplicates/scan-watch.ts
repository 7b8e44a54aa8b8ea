import { computed, inject, Injectable } from '@angular/core';
import { Api } from '../../api/api';
import { getDuplicateSummary } from '../../api/fn/duplicates/get-duplicate-summary';
import { RegisterChanges } from '../../core/register-changes';
import { loaded } from '../../shared/loaded';
import { reloadWhile } from '../../shared/reload-while';

const POLL_MILLISECONDS = 1000;

/** The counts of waiting pairs and the latest scan, kept current while a scan runs. */
@Injectable()
export class ScanWatch {
  private readonly api = inject(Api);

  readonly summary = loaded(inject(RegisterChanges).count, () => this.api.invoke(getDuplicateSummary));
  readonly scan = computed(() => this.summary.value()?.scan);
  readonly isRunning = computed(() => this.scan()?.status === 'running');

  constructor() {
    reloadWhile(this.summary, this.isRunning, POLL_MILLISECONDS);
  }
}
