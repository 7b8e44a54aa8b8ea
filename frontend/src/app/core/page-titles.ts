import { effect, inject, Injectable, signal } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { RouterStateSnapshot, TitleStrategy } from '@angular/router';
import { Locale } from './i18n/locale';

/** A route's `title` is a text key. It never names a resident, since browsers keep titles in their history. */
@Injectable({ providedIn: 'root' })
export class PageTitles extends TitleStrategy {
  private readonly key = signal<string | undefined>(undefined);

  constructor() {
    super();
    const locale = inject(Locale);
    const title = inject(Title);
    effect(() => {
      const key = this.key();
      title.setTitle(key ? `${locale.text(key)} · Kütük` : 'Kütük');
    });
  }

  override updateTitle(state: RouterStateSnapshot): void {
    this.key.set(this.buildTitle(state));
  }
}
