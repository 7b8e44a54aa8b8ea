import { formatNumber, type Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  name: { tr: 'Rapor adı', en: 'The report’s name' },
  sort: { tr: 'Sıralama alanı', en: 'The sort field' },
  printoutKind: { tr: 'Çıktı türü', en: 'The kind of printout' },
  ids: { tr: 'Seçilen kayıtlar', en: 'The selected records' },
  view: { tr: 'Görünüm', en: 'The view' },
  withTotals: { tr: 'Toplamları ekleme seçeneği', en: 'The choice to add totals' },
  reveal: { tr: 'Kimlik numaralarını açma seçeneği', en: 'The choice to reveal identity numbers' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  unnamedReport: { tr: 'Sakinler', en: 'Residents' },
  total: { tr: 'Toplam', en: 'Total' },
  everyone: { tr: 'Tümü', en: 'All' },
  staleVersion: {
    tr: 'Bu raporu siz açtıktan sonra başkası değiştirdi. Sayfayı yenileyin ya da yeni bir rapor olarak kaydedin.',
    en: 'Somebody changed this report after you opened it. Reload the page, or save it as a new report.',
  },
  withheldFilter: {
    tr: 'Bu raporun filtresi, hesabınıza kapalı hassas bir alanı kullanıyor; raporu değiştiremez ya da silemezsiniz. Yeni bir rapor olarak kaydedebilirsiniz.',
    en: 'This report’s filter uses a sensitive field that is withheld from your account, so you cannot change or delete it. You can save a new report.',
  },
  needsPurpose: {
    tr: 'Kimlik numaralarını açık aktarmak için bir amaç yazılmalıdır',
    en: 'Exporting full identity numbers needs a purpose',
  },
  tooManyRows: (rows: number, max: number): Localized => ({
    tr: `${formatNumber(rows, 'tr')} satır var; bir seferde en çok ${formatNumber(max, 'tr')} satır alınabilir. Filtreyi daraltın (örneğin mahalle mahalle alın) ya da dosya olarak dışa aktarın.`,
    en: `There are ${formatNumber(rows, 'en')} rows, and at most ${formatNumber(max, 'en')} can be taken at once. Narrow the filter, for example to one neighbourhood, or export a file.`,
  }),
  idsWithGroups: {
    tr: 'Seçilen kayıtlar yalnızca listelenebilir; gruplamak için filtre kullanın',
    en: 'Selected records can only be listed. Use a filter to group them',
  },
  tooManyGroups: (max: number): Localized => ({
    tr: `Raporda ${formatNumber(max, 'tr')} adetten fazla grup var. Filtreyi daraltın ya da tek alana göre gruplayın.`,
    en: `The report has over ${formatNumber(max, 'en')} groups. Narrow the filter, or group by one field.`,
  }),
} as const;

export const ACCESS_FILE = {
  title: { tr: 'Kişinin anıldığı raporlar', en: 'Reports that mention the person' },
  savedOn: { tr: 'Kaydedildiği tarih', en: 'Saved on' },
};
