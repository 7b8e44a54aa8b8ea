import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { NavigationEnd, Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { filter, fromEvent, merge } from 'rxjs';
import { ReloadButton } from '../../shared/reload-button';
import { TabMemory } from './conversation/tab-memory';
import { ChatPanel } from './panel/chat-panel';

const coversPage = (): boolean => matchMedia('(width < 700px)').matches;

/** The assistant's button in the toolbar, its shortcut and its drawer. */
@Component({
  selector: 'app-chat-drawer',
  imports: [ChatPanel, MatButton, MatIcon, ReloadButton, TranslocoPipe],
  template: `
    <button
      #button
      matButton="tonal"
      type="button"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+J Meta+J"
      [attr.aria-expanded]="isOpen()"
      [attr.aria-label]="'chat.title' | transloco"
      [title]="'chat.shortcut' | transloco"
      (click)="isOpen() ? close() : open()"
    >
      <mat-icon svgIcon="forum" /><span class="label">{{ 'chat.title' | transloco }}</span>
    </button>
    @defer (when isOpen(); prefetch on hover(button)) {
      @if (isOpen()) {
        <app-chat-panel [focusRequests]="focusRequests()" (closed)="close()" />
      }
    } @error {
      <app-reload-button />
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    button {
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
export class ChatDrawer {
  private readonly memory = inject(TabMemory);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly button = viewChild.required<unknown, ElementRef<HTMLElement>>('button', {
    read: ElementRef,
  });
  private opener: Element | null = null;

  protected readonly isOpen = signal(this.memory.read('open') !== null && !coversPage());
  /** A drawer that a reload has brought back leaves the focus alone. */
  protected readonly focusRequests = signal(0);

  constructor() {
    // On a phone the drawer makes way for a page that was opened, and for the rest of the toolbar.
    const navigations = inject(Router).events.pipe(filter((event) => event instanceof NavigationEnd));
    const focusLosses = fromEvent(document, 'focusin').pipe(
      filter(({ target }) => !(target as Element).closest('app-chat-drawer, .cdk-overlay-container')),
    );
    merge(navigations, focusLosses)
      .pipe(filter(coversPage), takeUntilDestroyed())
      .subscribe(() => this.isOpen.set(false));

    effect((onCleanup) => {
      this.memory.write('open', this.isOpen() ? 'yes' : null);
      if (!this.isOpen()) return;
      const { style } = document.documentElement;
      const isWide = matchMedia('(width >= 1200px)');
      const makeRoom = (): void => style.setProperty('--drawer-width', isWide.matches ? '440px' : '');
      makeRoom();
      isWide.addEventListener('change', makeRoom);
      onCleanup(() => {
        isWide.removeEventListener('change', makeRoom);
        style.removeProperty('--drawer-width');
      });
    });
  }

  protected open(): void {
    this.opener = document.activeElement;
    this.isOpen.set(true);
    this.focusRequests.update((count) => count + 1);
  }

  protected close(): void {
    const { opener } = this;
    const canReturn =
      opener instanceof HTMLElement &&
      opener.isConnected &&
      opener !== document.body &&
      !this.host.contains(opener);
    (canReturn ? opener : this.button().nativeElement).focus();
    this.isOpen.set(false);
  }

  protected onShortcut(event: Event): void {
    event.preventDefault();
    if (this.isOpen() && this.host.contains(document.activeElement)) this.close();
    else this.open();
  }

  /** An Escape that belongs to the page, a menu or a dialog is theirs. */
  protected onEscape({ target, defaultPrevented }: Event): void {
    const isOurs = target === document.body || this.host.contains(target as Node);
    if (this.isOpen() && isOurs && !defaultPrevented) this.close();
  }
}
