import { type SpecialCategory, specialCategoryIn } from '../../catalogue/index.js';
import type { ColumnProfile } from './column-profile.js';
import { wordsOfHeader } from './header-match.js';

export function specialCategoryOf({ header, values }: ColumnProfile): SpecialCategory | null {
  return specialCategoryIn(wordsOfHeader(header), values);
}
