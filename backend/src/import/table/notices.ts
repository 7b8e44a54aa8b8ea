import type { Localized } from '@kutuk/locale/language';
import type { DateEvidence, SpecialCategory } from '../../catalogue/index.js';
import type { Inference } from '../layout/inferences.js';
import { combinationText, LAYOUT_NOTICES } from '../layout/layout.messages.js';
import { type Combination, methodOf } from '../mapping/combination.js';
import type { OwnNoticeCode } from '../own-fields/own-fields.messages.js';
import { mayHoldSpecialCategory, NOTICES, SPECIAL_CATEGORY_LABELS } from './table.messages.js';

type NoticeCode = keyof typeof NOTICES | Inference | `late_${Inference}` | OwnNoticeCode | 'special_category';

/** Something that was assumed, or that the user should look at before the import. */
export interface Notice {
  code: NoticeCode;
  text: Localized;
  column?: number;
}

export function noticesFor(conditions: Partial<Record<keyof typeof NOTICES, boolean>>): Notice[] {
  return (Object.keys(NOTICES) as (keyof typeof NOTICES)[])
    .filter((code) => conditions[code])
    .map((code) => ({ code, text: NOTICES[code] }));
}

export const DATE_NOTICES: readonly NoticeCode[] = [
  'date_order_assumed',
  'date_order_mixed',
  'century_assumed',
];

export function dateNotices(evidence: DateEvidence, isOrderChosen: boolean): Notice[] {
  const { dayFirst, monthFirst, ambiguous, twoDigitYears } = evidence;
  return noticesFor({
    date_order_assumed: !isOrderChosen && ambiguous > 0 && dayFirst === monthFirst,
    date_order_mixed: !isOrderChosen && dayFirst > 0 && monthFirst > 0,
    century_assumed: twoDigitYears > 0,
  });
}

export function specialCategoryNotice(column: number, category: SpecialCategory): Notice {
  return {
    code: 'special_category',
    column,
    text: mayHoldSpecialCategory(column, SPECIAL_CATEGORY_LABELS[category]),
  };
}

/** Says what was inferred about the layout, and how each combination is read. */
export function inferenceNotices(inferences: Inference[], combinations: Combination[]): Notice[] {
  return [
    ...(Object.keys(LAYOUT_NOTICES) as (keyof typeof LAYOUT_NOTICES)[])
      .filter((code) => inferences.includes(code))
      .map((code) => ({ code, text: LAYOUT_NOTICES[code] })),
    ...combinations.map((one) => ({
      code: methodOf(one),
      column: one.columns[0]!,
      text: combinationText(one),
    })),
  ];
}
