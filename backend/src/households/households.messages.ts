import type { Localized } from '@kutuk/locale/language';

export const LABELS = {
  member: { tr: 'Eklenecek kişi', en: 'Member to add' },
  fromAddresses: { tr: 'Adreslerden hane oluşturma', en: 'Households from addresses' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  noSuchMember: { tr: 'Eklenecek kişi kütükte yok', en: 'The member to add is not in the register' },
  tooLarge: (most: number): Localized => ({
    tr: `Bu hanede ${most} kişiden fazlası var. Listede haneyi süzüp toplu değişiklik yapın`,
    en: `This household has more than ${most} members. Filter the list by it, and make a bulk edit`,
  }),
} as const;
