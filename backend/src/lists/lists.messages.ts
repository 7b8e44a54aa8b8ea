import type { Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  name: { tr: 'Liste adı', en: 'The list’s name' },
  onePerHousehold: { tr: 'Her haneden bir kişi', en: 'One for each household' },
  state: { tr: 'Durum', en: 'The state' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  nameInUse: (name: string): Localized => ({
    tr: `“${name}” adında bir liste zaten var. Başka bir ad seçin.`,
    en: `There is already a list named “${name}”. Choose another name.`,
  }),
  nameTakenSince: (name: string): Localized => ({
    tr: `“${name}” adını artık başka bir liste kullanıyor. Önce o listenin adını değiştirin.`,
    en: `Another list now has the name “${name}”. Rename that list first.`,
  }),
} as const;

export const ACCESS_FILE = {
  title: { tr: 'Listeler', en: 'Lists' },
  list: { tr: 'Liste', en: 'List' },
  addedOn: { tr: 'Eklendiği tarih', en: 'Added on' },
  doneOn: { tr: 'Tamamlandığı tarih', en: 'Done on' },
  endedOn: { tr: 'Çıkarıldığı ya da listenin silindiği tarih', en: 'Removed, or list deleted, on' },
} as const satisfies Record<string, Localized>;
