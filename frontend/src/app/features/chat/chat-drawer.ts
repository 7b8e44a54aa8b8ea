import { BreakpointObserver } from '@angular/cdk/layout';
import { effect, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, fromEvent, merge } from 'rxjs';
import { TabMemory } from './conversation/tab-memory';

export function isInChat(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('app-chat-button, app-chat-panel') !== null;
}

/** Whether the assistant's drawer is open. The shell provides this service, and shows the drawer. */
@Injectable()
export class ChatDrawer {
  private readonly breakpoints = inject(BreakpointObserver);
  private readonly memory = inject(TabMemory);
  private readonly opened = signal(this.memory.read('open') !== null && !this.coversPage());
  private readonly openings = signal(0);
  private opener: Element | null = null;

  readonly isOpen = this.opened.asReadonly();
  /** Counts the times that the user has opened the drawer. A drawer that a reload reopens does not take the focus. */
  readonly focusRequests = this.openings.asReadonly();

  constructor() {
    // On a phone the drawer covers the page, so it closes when a page opens or the focus moves out of it.
    const navigations = inject(Router).events.pipe(filter((event) => event instanceof NavigationEnd));
    const focusLosses = fromEvent(document, 'focusin').pipe(
      filter(({ target }) => !isInChat(target) && !(target as Element).closest('.cdk-overlay-container')),
    );
    merge(navigations, focusLosses)
      .pipe(
        filter(() => this.coversPage()),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.opened.set(false));

    effect(() => this.memory.write('open', this.isOpen() ? 'yes' : null));
  }

  open(): void {
    this.opener = document.activeElement;
    this.opened.set(true);
    this.openings.update((count) => count + 1);
  }

  /** Returns the focus to where it was before the drawer opened, or else to the toolbar's button. */
  close(): void {
    const { opener } = this;
    const canReturn =
      opener instanceof HTMLElement && opener.isConnected && opener !== document.body && !isInChat(opener);
    (canReturn ? opener : document.querySelector<HTMLElement>('app-chat-button button'))?.focus();
    this.opened.set(false);
  }

  private coversPage(): boolean {
    return this.breakpoints.isMatched('(max-width: 699.98px)');
  }
}
