import type { Localized } from '@kutuk/locale/language';

/** Words whose reading may not be what was meant. */
export interface Guess {
  readonly typed: string;
  readonly readAs: Localized;
}
