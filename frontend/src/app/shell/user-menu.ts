import { afterNextRender, ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule, MatMenuTrigger } from '@angular/material/menu';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../api/api';
import { updateProfile } from '../api/fn/account/update-profile';
import { Language, LANGUAGES, Locale } from '../core/i18n/locale';
import { Session } from '../core/session/session';
import { Theme, THEMES } from '../core/theme';
import { Toast } from '../shared/toast';

/** The shell shows a placeholder button, and loads this menu when that is pressed, so the menu opens at once. */
@Component({
  selector: 'app-user-menu',
  imports: [MatIcon, MatIconButton, MatMenuModule, RouterLink, TranslocoPipe],
  templateUrl: './user-menu.html',
  styles: `
    :host {
      display: flex;
    }
    .who {
      min-width: 200px;
      padding: 4px 12px 8px;
    }
    [role='group'] {
      padding-block: 4px;
      border-block: 1px solid var(--line);
    }
    [role='group'] + [role='group'] {
      border-top: 0;
    }
    [aria-checked='false'] mat-icon {
      visibility: hidden;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UserMenu {
  protected readonly session = inject(Session);
  protected readonly locale = inject(Locale);
  protected readonly theme = inject(Theme);
  private readonly api = inject(Api);
  private readonly toast = inject(Toast);
  private readonly trigger = viewChild.required(MatMenuTrigger);

  protected readonly themes = THEMES;
  protected readonly languages = LANGUAGES;
  protected readonly languageNames: Record<Language, string> = { tr: 'Türkçe', en: 'English' };

  constructor() {
    afterNextRender(() => {
      // On closing, the menu returns the focus to where it was, so the focus is put on its button first.
      this.trigger().focus();
      this.trigger().openMenu();
    });
  }

  protected setLanguage(language: Language): void {
    void this.toast.attempt(async () => {
      await this.locale.use(language);
      await this.api.invoke(updateProfile, { body: { language } });
      await this.session.reload();
    });
  }

  protected signOut(): void {
    void this.toast.attempt(() => this.session.signOut());
  }
}
