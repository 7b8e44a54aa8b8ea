import { computed, DestroyRef, inject, Injectable, signal } from '@angular/core';
import { Api } from '../../api/api';
import { cancelImport } from '../../api/fn/imports/cancel-import';
import { commitImport } from '../../api/fn/imports/commit-import';
import { getImport } from '../../api/fn/imports/get-import';
import { setImportOptions } from '../../api/fn/imports/set-import-options';
import { undoImport } from '../../api/fn/imports/undo-import';
import { CommitImport } from '../../api/models/commit-import';
import { ImportDetails } from '../../api/models/import-details';
import { ImportOptions } from '../../api/models/import-options';
import { problemOf } from '../../core/http/problem';
import { RegisterChanges } from '../../core/register-changes';
import { Loadable } from '../../shared/load-state';

export type OnExisting = NonNullable<ImportDetails['onExisting']>;

const PAUSE_MS = { analysing: 250, working: 600, afterFailure: 3000 };

export function namesPeople({
  nationalId,
  givenName,
  familyName,
  fullName,
}: ImportDetails['mapping']): boolean {
  return (nationalId ?? givenName ?? familyName ?? fullName) !== undefined;
}

function pauseAfter(
  { status, isUndoing, forecast, mapping }: ImportDetails,
  isCounted: boolean,
): number | undefined {
  if (status === 'analysing') return PAUSE_MS.analysing;
  const isCounting = isCounted && status === 'ready' && !forecast && namesPeople(mapping);
  return status === 'running' || isUndoing || isCounting ? PAUSE_MS.working : undefined;
}

/** One import, polled for as long as the server works on it. The server holds all of its state. */
@Injectable()
export class WatchedImport implements Loadable {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly unsaved = signal<ImportOptions | undefined>(undefined);
  private id?: string;
  private timer?: ReturnType<typeof setTimeout>;
  /** Requests are sent one at a time, so that a late reply cannot show an earlier state. */
  private queue: Promise<unknown> = Promise.resolve();

  /** A check's file has routes of its own, and no forecast to wait for. */
  protected readonly source = { get: getImport, setOptions: setImportOptions, isCounted: true };

  readonly value = signal<ImportDetails | undefined>(undefined);
  readonly error = signal<unknown>(undefined);
  /** Includes the user's latest choices, even before the server has received them. */
  readonly options = computed(() => this.unsaved() ?? this.value()?.options ?? {});
  readonly isAnalysing = computed(() => this.unsaved() !== undefined || this.value()?.status === 'analysing');

  constructor() {
    inject(DestroyRef).onDestroy(() => this.watch(undefined));
  }

  watch(id: string | undefined): void {
    if (id !== this.id) this.value.set(undefined);
    this.id = id;
    this.reload();
  }

  hasValue(): boolean {
    return this.value() !== undefined;
  }

  isLoading(): boolean {
    return !this.hasValue() && !this.error();
  }

  reload(): void {
    clearTimeout(this.timer);
    this.send((id) => this.api.invoke(this.source.get, { id })).catch((error: unknown) => {
      this.error.set(error);
      const { status } = problemOf(error);
      if (status === 0 || status === 429 || status >= 500) this.reloadIn(PAUSE_MS.afterFailure);
    });
  }

  async choose(body: ImportOptions): Promise<void> {
    this.unsaved.set(body);
    try {
      await this.sendAction((id) => this.api.invoke(this.source.setOptions, { id, body }));
    } finally {
      if (this.unsaved() === body) this.unsaved.set(undefined);
    }
  }

  commit(body: CommitImport): Promise<void> {
    return this.sendAction((id) => this.api.invoke(commitImport, { id, body }));
  }

  cancel(): Promise<void> {
    return this.sendAction((id) => this.api.invoke(cancelImport, { id }));
  }

  undo(): Promise<void> {
    return this.sendAction((id) => this.api.invoke(undoImport, { id }));
  }

  /** A failure usually means that the import's status has changed, so it is loaded again. */
  private async sendAction(request: (id: string) => Promise<ImportDetails>): Promise<void> {
    try {
      await this.send(request);
    } catch (error) {
      this.reload();
      throw error;
    }
  }

  private send(request: (id: string) => Promise<ImportDetails>): Promise<void> {
    const { id } = this;
    if (!id) return Promise.resolve();
    const sent = this.queue.then(async () => {
      const details = await request(id);
      if (id !== this.id) return;
      const hasJustEnded =
        details.status !== (this.value() ?? details).status && ['done', 'undone'].includes(details.status);
      // An import may add fields and choices, which the catalogue must then load.
      if (hasJustEnded) this.changes.announce();
      this.value.set(details);
      this.error.set(undefined);
      this.reloadIn(pauseAfter(details, this.source.isCounted));
    });
    this.queue = sent.catch(() => undefined);
    return sent;
  }

  private reloadIn(pause: number | undefined): void {
    clearTimeout(this.timer);
    if (pause !== undefined) this.timer = setTimeout(() => this.reload(), pause);
  }
}
