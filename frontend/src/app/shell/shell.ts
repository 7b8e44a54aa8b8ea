import { BreakpointObserver } from '@angular/cdk/layout';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Signal,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatSidenavModule } from '@angular/material/sidenav';
import { NavigationEnd, Router, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { distinctUntilChanged, filter, map, skip } from 'rxjs';
import { Session } from '../core/session/session';
import { ChatButton } from '../features/chat/chat-button';
import { ChatDrawer } from '../features/chat/chat-drawer';
import { ChatPanel } from '../features/chat/panel/chat-panel';
import { CreditBadge } from '../features/credits/credit-badge';
import { CreditWatch } from '../features/credits/credit-watch';
import { InstallationAlerts } from '../features/operator/installation-alerts';
import { RestoreNotice } from '../features/privacy/restore-notice';
import { LimitSummary } from '../shared/limit-summary';
import { ReloadButton } from '../shared/reload-button';
import { NAVIGATION } from './navigation';
import { SavedViewLinks } from './saved-view-links';
import { UserMenu } from './user-menu';

function isWindowAtLeast(pixels: number): Signal<boolean> {
  const states = inject(BreakpointObserver).observe(`(min-width: ${pixels}px)`);
  return toSignal(states.pipe(map(({ matches }) => matches)), { requireSync: true });
}

@Component({
  selector: 'app-shell',
  imports: [
    ChatButton,
    ChatPanel,
    CreditBadge,
    InstallationAlerts,
    LimitSummary,
    MatIcon,
    MatIconButton,
    MatSidenavModule,
    ReloadButton,
    RestoreNotice,
    RouterLink,
    RouterLinkActive,
    RouterOutlet,
    SavedViewLinks,
    TranslocoPipe,
    UserMenu,
  ],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  providers: [ChatDrawer],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  protected readonly session = inject(Session);
  protected readonly chat = inject(ChatDrawer);
  protected readonly credits = inject(CreditWatch);
  private readonly main = viewChild.required<ElementRef<HTMLElement>>('main');

  /** The same height as `--toolbar-height` in theme.css. */
  protected readonly toolbarHeight = 52;
  /** A docked drawer stands beside the page. In a narrower window it opens over the page. */
  protected readonly isMenuDocked = isWindowAtLeast(900);
  protected readonly isChatDocked = isWindowAtLeast(1200);
  /** Whether the menu's button has opened it. A docked menu is always open. */
  protected readonly isMenuOpen = signal(false);
  protected readonly groups = computed(() =>
    NAVIGATION.map(({ label, destinations }) => ({
      label,
      destinations: destinations.filter(
        ({ permission, onlyIf }) => this.session.can(permission) && (!onlyIf || this.credits[onlyIf]()),
      ),
    })).filter(({ destinations }) => destinations.length > 0),
  );

  constructor() {
    inject(Router)
      .events.pipe(
        filter((event) => event instanceof NavigationEnd),
        map(({ urlAfterRedirects }) => urlAfterRedirects.split(/[?#]/)[0]),
        distinctUntilChanged(),
        skip(1),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.startAtTop());
  }

  protected focusMain(): void {
    this.main().nativeElement.focus({ preventScroll: true });
  }

  /** Scrolls a new page to its top and focuses it, unless the user is typing, moving through tabs or in a dialog. */
  private startAtTop(): void {
    scrollTo(0, 0);
    if (!document.activeElement?.closest('textarea, input, [role=tab], [role=dialog]')) this.focusMain();
  }
}
