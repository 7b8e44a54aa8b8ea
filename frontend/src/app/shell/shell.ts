import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { NavigationEnd, Router, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { distinctUntilChanged, filter, map, skip } from 'rxjs';
import { Session } from '../core/session/session';
import { ChatDrawer } from '../features/chat/chat-drawer';
import { CreditBadge } from '../features/credits/credit-badge';
import { ReloadButton } from '../shared/reload-button';
import { NAVIGATION } from './navigation';
import { UserMenu } from './user-menu';

@Component({
  selector: 'app-shell',
  imports: [
    ChatDrawer,
    CreditBadge,
    MatIcon,
    MatIconButton,
    ReloadButton,
    RouterLink,
    RouterLinkActive,
    RouterOutlet,
    TranslocoPipe,
    UserMenu,
  ],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  host: { '(keydown.escape)': 'closeMenu()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  protected readonly session = inject(Session);
  private readonly main = viewChild.required<ElementRef<HTMLElement>>('main');
  private readonly menuButton = viewChild.required<unknown, ElementRef<HTMLElement>>('menuButton', {
    read: ElementRef,
  });

  /** Only a narrow window hides the menu. */
  protected readonly isMenuOpen = signal(false);
  protected readonly groups = computed(() =>
    NAVIGATION.map(({ label, destinations }) => ({
      label,
      destinations: destinations.filter(({ permission }) => this.session.can(permission)),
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

  protected closeMenu(): void {
    if (this.isMenuOpen()) this.menuButton().nativeElement.focus();
    this.isMenuOpen.set(false);
  }

  /** A new page is read from its top. Focus stays where someone is typing, or moving through tabs. */
  private startAtTop(): void {
    scrollTo(0, 0);
    if (!document.activeElement?.closest('textarea, input, [role=tab], [role=dialog]')) this.focusMain();
  }
}
