import type { Localized } from '@kutuk/locale/language';

export const HOLDER_TITLES = {
  records: { tr: 'Kayıtlar', en: 'Records' },
  history: { tr: 'Kayıt geçmişi', en: 'Record history' },
  choices: { tr: 'Alanların seçenekleri', en: 'Choices of fields' },
  notes: { tr: 'Notlar', en: 'Notes' },
} satisfies Record<string, Localized>;
