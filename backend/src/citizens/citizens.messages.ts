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
  maskedNationalId: { tr: 'Maskeli numara kaydedilemez', en: 'A masked number cannot be stored' },
  nationalIdInUse: {
    tr: 'Bu T.C. kimlik numarası başka bir kayıtta kullanılıyor.',
    en: 'Another record has this identity number.',
  },
  needsNameOrNumber: {
    tr: 'Bir kayıtta ad, soyad veya T.C. kimlik numarası bulunmalıdır',
    en: 'A record needs a name or an identity number',
  },
  staleVersion: {
    tr: 'Siz açtıktan sonra bu kayıt değiştirildi. Güncel halini görüp yeniden deneyin.',
    en: 'This record was changed after you opened it. Look at it again, then retry.',
  },
} as const;
