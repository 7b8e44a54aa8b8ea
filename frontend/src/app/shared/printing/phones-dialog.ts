import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { makePrintout } from '../../api/fn/printouts/make-printout';
import { Locale } from '../../core/i18n/locale';
import { DenseField } from '../dense-field';
import { LoadState } from '../load-state';
import { loaded } from '../loaded';
import { Toast } from '../toast';
import { phoneListOf } from './phone-list';
import { PrintRequest } from './printer';

/** The numbers are shown as well, for a browser that refuses to copy. */
@Component({
  selector: 'app-phones-dialog',
  imports: [DenseField, LoadState, MatButton, MatDialogModule, MatInputModule, TranslocoPipe],
  template: `
    @let list = phones.value();
    <h2 mat-dialog-title>{{ 'printouts.phones.title' | transloco }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <app-load-state [of]="phones" />
        @if (list) {
          <p role="status">
            <strong>{{ 'printouts.phones.found' | transloco: { count: list.numbers.length } }}</strong>
            @if (list.repeated; as count) {
              {{ 'printouts.phones.repeated' | transloco: { count } }}
            }
            @if (list.missing; as count) {
              {{ 'printouts.phones.missing' | transloco: { count } }}
            }
          </p>
          <mat-form-field>
            <mat-label>{{ 'printouts.phones.numbers' | transloco }}</mat-label>
            <textarea matInput readonly rows="6" [value]="list.text"></textarea>
          </mat-form-field>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton type="button" (click)="dialog.close()">{{ 'actions.close' | transloco }}</button>
      <button matButton="filled" type="button" [disabled]="!list?.text" (click)="copy(list!.text)">
        {{ 'actions.copy' | transloco }}
      </button>
    </mat-dialog-actions>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PhonesDialog {
  private readonly api = inject(Api);
  private readonly clipboard = inject(Clipboard);
  private readonly locale = inject(Locale);
  private readonly request = inject<PrintRequest>(MAT_DIALOG_DATA);
  private readonly toast = inject(Toast);
  protected readonly dialog = inject(MatDialogRef);

  protected readonly phones = loaded(
    () => this.request,
    async (request) => {
      const { rows } = await this.api.invoke(makePrintout, {
        body: { ...request, kind: 'phones', columns: ['phone'] },
      });
      const list = phoneListOf(rows.map(([phone]) => phone));
      return { ...list, text: list.numbers.join('\n') };
    },
  );

  protected copy(text: string): void {
    const isCopied = this.clipboard.copy(text);
    this.toast.show(this.locale.text(isCopied ? 'common.copied' : 'printouts.phones.notCopied'));
    if (isCopied) this.dialog.close();
  }
}
