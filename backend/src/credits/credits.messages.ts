import type { Localized } from '@kutuk/locale/language';

export const LABELS = {
  days: { tr: 'Gün sayısı', en: 'The number of days' },
  only: { tr: 'Hareket türü', en: 'The kind of entry' },
  amount: { tr: 'Kredi miktarı', en: 'The amount of credits' },
  note: { tr: 'Açıklama', en: 'The note' },
  planName: { tr: 'Planın adı', en: 'The plan’s name' },
  monthlyAllowance: { tr: 'Aylık kredi', en: 'The monthly allowance' },
  dailyCap: { tr: 'Günlük kredi sınırı', en: 'The daily cap' },
} as const satisfies Record<string, Localized>;
