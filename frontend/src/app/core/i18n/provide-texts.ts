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
  // Locale is injected on use, because it depends on Transloco, which depends on this class.
  private readonly injector = inject(Injector);

  transpile({ value, params = {} }: TranspileParams): unknown {
    return typeof value === 'string'
      ? interpolate(value, params, this.injector.get(Locale).language())
      : value;
  }
}

/** The unit test cannot find a key that is built at run time. Reporting it as an error fails the browser tests. */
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
