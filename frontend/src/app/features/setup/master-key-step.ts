import { ChangeDetectionStrategy, Component, inject, input, output, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { fetchMasterKey } from '../../api/fn/master-key/fetch-master-key';
import { MasterKey } from '../../api/models/master-key';
import { saveFile } from '../../core/http/authorised-fetch';
import { CopyBox } from '../../shared/copy-box';
import { Failure } from '../../shared/failure';
import { SoloPage } from '../../shared/solo-page';
import { Task } from '../../shared/task';

/** The first step of setup. The server hands out the key only until the first account exists. */
@Component({
  selector: 'app-master-key-step',
  imports: [CopyBox, Failure, MatButton, MatCheckbox, MatIcon, SoloPage, TranslocoPipe],
  template: `
    <app-solo-page [heading]="'setup.key.title' | transloco" [hint]="'setup.key.hint' | transloco">
      <button [matButton]="masterKey() ? 'outlined' : 'filled'" type="button" (click)="download()">
        <mat-icon svgIcon="download" />{{ 'setup.key.download' | transloco }}
      </button>
      <app-failure [error]="task.error()" />
      @if (masterKey(); as fetched) {
        @if (fetched.key) {
          <app-copy-box [text]="fetched.key" />
        } @else {
          <p>{{ 'setup.key.inSettings' | transloco }}</p>
        }
        <mat-checkbox (change)="isKept.set($event.checked)">{{ 'setup.key.kept' | transloco }}</mat-checkbox>
        <button matButton="filled" type="button" [disabled]="!isKept()" (click)="saved.emit()">
          {{ 'actions.continue' | transloco }}
        </button>
      }
    </app-solo-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MasterKeyStep {
  private readonly api = inject(Api);

  readonly token = input.required<string>();
  readonly saved = output();

  protected readonly task = new Task();
  protected readonly masterKey = signal<MasterKey | undefined>(undefined);
  protected readonly isKept = signal(false);

  protected async download(): Promise<void> {
    await this.task.run(async () => {
      const fetched = await this.api.invoke(fetchMasterKey, { body: { token: this.token() } });
      this.masterKey.set(fetched);
      if (fetched.key)
        saveFile(new Blob([`${fetched.key}\n`]), `kutuk-master-key-${fetched.fingerprint}.txt`);
    });
  }
}
