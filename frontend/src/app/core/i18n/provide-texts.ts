import { EnvironmentProviders, inject, Injectable, Injector, Provider } from '@angular/core';
import {
  provideTransloco,
  Translation,
  TRANSLOCO_MISSING_HANDLER,
  TRANSLOCO_TRANSPILER,
  TranslocoLoader,
  TranslocoTranspiler,
  TranspileParams,
} from '@jsverse/transloco';
import { interpolate } from './interpolate';
import { LANGUAGES, Locale } from './locale';

@Injectable()
class TextLoader implements TranslocoLoader {
  async getTranslation(language: string): Promise<Translation> {
    return (language === 'en' ? await import('./texts.en') : await import('./texts.tr')).texts;
  }
}

@Injectable()
class TextTranspiler implements TranslocoTranspiler {
  // Locale is looked up late, since it depends on Transloco.
  private readonly injector = inject(Injector);

  transpile({ value, params = {} }: TranspileParams): unknown {
    return typeof value === 'string'
      ? interpolate(value, params, this.injector.get(Locale).language())
      : value;
  }
}

/** A key built at run time escapes the unit test of keys. Reported as an error, it fails the browser tests. */
function reportMissing(key: string): string {
  globalThis.reportError?.(new Error(`No text has the key "${key}".`));
  return key;
}

export function provideTexts(): (Provider | EnvironmentProviders)[] {
  return [
    ...provideTransloco({
      config: { availableLangs: [...LANGUAGES], defaultLang: 'tr', reRenderOnLangChange: true },
      loader: TextLoader,
    }),
    { provide: TRANSLOCO_TRANSPILER, useClass: TextTranspiler },
    { provide: TRANSLOCO_MISSING_HANDLER, useValue: { handle: reportMissing } },
  ];
}
