import type { Localized } from '@kutuk/locale/language';
import { truncate } from '@kutuk/locale/text';
import { afterLabel, type FieldMessage, MAX_NAME_LENGTH } from '../platform/validation/index.js';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  note: { tr: 'Not', en: 'The note' },
  extra: { tr: 'Ek bilgiler', en: 'The extra columns' },
  custom: { tr: 'Ek alanlar', en: 'The own fields' },
  search: { tr: 'Arama metni', en: 'The search text' },
  onePerHousehold: { tr: 'Her haneden bir kişi', en: 'One for each household' },
  sort: { tr: 'Sıralama alanı', en: 'The sort field' },
  order: { tr: 'Sıralama yönü', en: 'The sort direction' },
  derived: { tr: 'Hesaplanan sütunlar', en: 'The derived columns' },
  filter: { tr: 'Filtre', en: 'The filter' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  notDerived: (key: string): Localized => ({
    tr: `“${key}” hesaplanan bir sütun değil`,
    en: `“${key}” is not a derived column`,
  }),
  unsortable: {
    tr: 'Liste böyle bir alana göre sıralanamaz',
    en: 'The list cannot be sorted by such a field',
  },
  invalidNationalId: {
    tr: 'T.C. kimlik numarası geçersiz: 11 hane olmalı ve kontrol haneleri tutmalıdır',
    en: 'The identity number is invalid: it needs 11 digits and a matching checksum',
  },
  maskedNationalId: { tr: 'Yıldızla gizlenmiş numara kaydedilemez', en: 'A masked number cannot be stored' },
  nationalIdInUse: {
    tr: 'Bu T.C. kimlik numarası başka bir kayıtta kullanılıyor.',
    en: 'Another record has this identity number.',
  },
  nationalIdInUseElsewhere: {
    tr: 'Bu T.C. kimlik numarası, yetki alanınızın dışındaki bir kayıtta kullanılıyor. Bir yöneticiye başvurun.',
    en: 'A record outside your area has this identity number. Ask an admin.',
  },
  withheldCell: {
    tr: 'Bu ek bilgi hassas görünüyor; hassas alanlar hesabınıza kapalı',
    en: 'This extra value looks sensitive, and sensitive fields are withheld from your account',
  },
  needsNameOrNumber: {
    tr: 'Bir kayıtta ad, soyad veya T.C. kimlik numarası bulunmalıdır',
    en: 'A record needs a name or an identity number',
  },
  staleVersion: {
    tr: 'Siz açtıktan sonra bu kayıt değiştirildi. Güncel hâlini görüp yeniden deneyin.',
    en: 'This record was changed after you opened it. Look at it again, then retry.',
  },
} as const;

export const OWN_VALUE_MESSAGES = {
  unknownField: { tr: 'Böyle bir ek alan yok', en: 'There is no such own field' },
  retired: afterLabel(
    'alanı kullanımdan kaldırıldı; değeri değiştirilemez',
    'is retired, so its value cannot be changed',
  ),
  tooLarge: afterLabel('en çok 15 basamaklı olabilir', 'can have at most 15 digits'),
  labelExpected: afterLabel('için seçeneğin adı yazılmalı', 'takes the name of a choice'),
  unknownChoice(label: string): FieldMessage {
    const shown = truncate(label, MAX_NAME_LENGTH);
    return afterLabel(`alanında “${shown}” diye bir seçenek yok`, `has no choice named “${shown}”`);
  },
} as const;
