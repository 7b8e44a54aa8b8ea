import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../core/i18n/locale';
import { Toast } from './toast';

/** Shows a link, key or code, with a button that copies it. */
@Component({
  selector: 'app-copy-box',
  imports: [MatButton, MatIcon, TranslocoPipe],
  template: `
    <code class="mono grow">{{ text() }}</code>
    <button matButton type="button" (click)="copy()">
      <mat-icon svgIcon="content_copy" />{{ 'actions.copy' | transloco }}
    </button>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 8px;
      padding: 8px 8px 8px 12px;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      background: var(--page);
    }
    code {
      color: var(--mat-sys-on-surface);
      white-space: pre-line;
      overflow-wrap: anywhere;
      user-select: all;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyBox {
  private readonly clipboard = inject(Clipboard);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly text = input.required<string>();

  protected copy(): void {
    if (this.clipboard.copy(this.text())) this.toast.show(this.locale.text('common.copied'));
  }
}
