import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import { BrowserAction } from '../../../api/models/browser-action';
import { Locale } from '../../../core/i18n/locale';
import { Theme } from '../../../core/theme';
import { listParams } from '../../../shared/register';

/** Tells the assistant which page is open, and performs the page actions that it asks for. */
@Injectable({ providedIn: 'root' })
export class BrowserActions {
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly theme = inject(Theme);

  openCitizenId(): string | undefined {
    return /^\/citizens\/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/.exec(this.router.url)?.[1];
  }

  async perform({ path, filter, language, theme }: BrowserAction): Promise<void> {
    if (theme) this.theme.use(theme);
    if (language) await this.locale.use(language);
    if (path) await this.router.navigate([path], { queryParams: filter && listParams(filter) });
  }
}
