import { inject, Injectable, signal } from '@angular/core';
import { TranslocoService } from '@jsverse/transloco';
import { firstValueFrom } from 'rxjs';
import { Language, LANGUAGES } from '@kutuk/locale/language';
import { readPreference, writePreference } from '../preferences';

export { type Language, LANGUAGES };

/** The reader's language. Turkish until they choose otherwise. */
@Injectable({ providedIn: 'root' })
export class Locale {
  private readonly transloco = inject(TranslocoService);
  private readonly active = signal<Language>('tr');

  /**
   * Read it in a resource's `params` when the server translates the reply, so that a
   * change of language reloads it.
   */
  readonly language = this.active.asReadonly();

  get wasChosen(): boolean {
    return readPreference('language', LANGUAGES) !== undefined;
  }

  restore(): Promise<void> {
    return this.show(readPreference('language', LANGUAGES) ?? 'tr');
  }

  use(language: Language): Promise<void> {
    writePreference('language', language);
    return this.show(language);
  }

  /** A text for use in code. Inside `computed`, it follows the language. */
  text(key: string, params?: Record<string, unknown>): string {
    return this.transloco.translate(key, params, this.active());
  }

  /** The text for a key that is built from data, and so may have none. */
  findText(key: string): string | undefined {
    const text: unknown = this.transloco.getTranslation(this.active())[key];
    return typeof text === 'string' ? text : undefined;
  }

  private async show(language: Language): Promise<void> {
    await firstValueFrom(this.transloco.load(language));
    this.active.set(language);
    this.transloco.setActiveLang(language);
    document.documentElement.lang = language;
  }
}
