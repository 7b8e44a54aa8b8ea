export const VERDICTS = ['found', 'possible', 'not_found'] as const;

/** Where a check's counts have each verdict. */
export const COUNT_KEYS = {
  found: 'found',
  possible: 'possible',
  not_found: 'notFound',
  ignored: 'ignored',
} as const;
