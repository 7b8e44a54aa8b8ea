import type { Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  note: { tr: 'Not', en: 'The note' },
  extra: { tr: 'Ek bilgiler', en: 'The extra columns' },
  search: { tr: 'Arama metni', en: 'The search text' },
  sort: { tr: 'Sıralama alanı', en: 'The sort field' },
  order: { tr: 'Sıralama yönü', en: 'The sort direction' },
  filter: { tr: 'Filtre', en: 'The filter' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  invalidNationalId: {
    tr: 'T.C. kimlik numarası geçersiz: 11 hane olmalı ve kontrol haneleri tutmalıdır',
    en: 'The identity number is invalid: it needs 11 digits and a matching checksum',
  },
} as const;
