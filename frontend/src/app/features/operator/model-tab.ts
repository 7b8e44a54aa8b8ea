import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getModelConnection } from '../../api/fn/model/get-model-connection';
import { testModelConnection } from '../../api/fn/model/test-model-connection';
import { ModelTest } from '../../api/models/model-test';
import { EmptyState } from '../../shared/empty-state';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { Task } from '../../shared/task';
import { ProviderFailureView } from './provider-failure';

@Component({
  selector: 'app-model-tab',
  imports: [EmptyState, Failure, LoadState, MatButton, Notice, ProviderFailureView, TranslocoPipe],
  templateUrl: './model-tab.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelTab {
  private readonly api = inject(Api);

  protected readonly connection = loaded(
    () => ({}),
    () => this.api.invoke(getModelConnection),
  );
  protected readonly testing = new Task();
  protected readonly results = signal<ModelTest[]>([]);

  protected async test(): Promise<void> {
    await this.testing.run(async () => {
      this.results.set([]);
      this.results.set((await this.api.invoke(testModelConnection)).results);
      this.connection.reload();
    });
  }
}
