import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { ChatDrawer, isInChat } from './chat-drawer';

/** The toolbar button and the keyboard shortcuts that open and close the assistant's drawer. */
@Component({
  selector: 'app-chat-button',
  imports: [MatButton, MatIcon, TranslocoPipe],
  template: `
    <button
      matButton="tonal"
      type="button"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+J Meta+J"
      [attr.aria-expanded]="drawer.isOpen()"
      [attr.aria-label]="'chat.title' | transloco"
      [title]="'chat.shortcut' | transloco"
      (click)="drawer.isOpen() ? drawer.close() : drawer.open()"
    >
      <mat-icon svgIcon="forum" /><span class="label">{{ 'chat.title' | transloco }}</span>
    </button>
  `,
  styles: `
    :host {
      flex: none;
    }
    @media (width < 600px) {
      button {
        --mat-button-tonal-icon-spacing: -4px;
        --mat-button-tonal-horizontal-padding: 12px;
        min-width: 0;
      }
      .label {
        display: none;
      }
    }
  `,
  host: {
    '(document:keydown.control.j)': 'onShortcut($event)',
    '(document:keydown.meta.j)': 'onShortcut($event)',
    '(document:keydown.escape)': 'onEscape($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChatButton {
  protected readonly drawer = inject(ChatDrawer);

  protected onShortcut(event: Event): void {
    event.preventDefault();
    if (this.drawer.isOpen() && isInChat(document.activeElement)) this.drawer.close();
    else this.drawer.open();
  }

  /** Escape does not close the drawer when it is pressed in the page, a menu or a dialog. */
  protected onEscape({ target, defaultPrevented }: Event): void {
    const isForDrawer = target === document.body || isInChat(target);
    if (this.drawer.isOpen() && isForDrawer && !defaultPrevented) this.drawer.close();
  }
}
