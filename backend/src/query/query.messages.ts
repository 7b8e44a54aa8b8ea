import type { Localized } from '@kutuk/locale/language';
import type { MeasureFunction } from './query.js';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  field: { tr: 'Alan', en: 'The field' },
  columns: { tr: 'Sütunlar', en: 'The list of columns' },
  groupBy: { tr: 'Gruplama', en: 'The grouping' },
  band: { tr: 'Aralık genişliği', en: 'The width of a band' },
  unit: { tr: 'Tarih birimi', en: 'The unit of time' },
  measures: { tr: 'Hesaplamalar', en: 'The list of measures' },
  fn: { tr: 'Hesaplama türü', en: 'The kind of measure' },
  having: { tr: 'Grup koşulu', en: 'The condition on groups' },
  orderBy: { tr: 'Sıralama', en: 'The order' },
  descending: { tr: 'Sıralama yönü', en: 'The sort direction' },
  onePerHousehold: { tr: 'Her haneden bir kişi', en: 'One for each household' },
  limit: { tr: 'Satır sayısı', en: 'The number of rows' },
} as const satisfies Record<string, Localized>;

export const UNKNOWN_GROUP: Localized = { tr: 'Bilinmiyor', en: 'Unknown' };
export const COUNT_HEADING: Localized = { tr: 'Kişi Sayısı', en: 'Residents' };
export const HOUSEHOLDS_HEADING: Localized = { tr: 'Hane Sayısı', en: 'Households' };
export const SHARE_HEADING: Localized = { tr: 'Oran (%)', en: 'Share (%)' };

/** What follows a field's label in a measure's heading. */
export const MEASURE_WORDS: Record<Exclude<MeasureFunction, 'share'>, Localized> = {
  count: { tr: 'dolu olanlar', en: 'known' },
  distinct: { tr: 'farklı değer', en: 'distinct values' },
  sum: { tr: 'toplam', en: 'sum' },
  mean: { tr: 'ortalama', en: 'mean' },
  median: { tr: 'ortanca', en: 'median' },
  min: { tr: 'en düşük', en: 'lowest' },
  max: { tr: 'en yüksek', en: 'highest' },
};

/** How the parts of a query, other than its filter, are put into words. */
export const PARTS = {
  grouped: (label: string): Localized => ({ tr: `Gruplama: ${label}`, en: `Grouped by: ${label}` }),
  sorted: (label: string, descending: boolean): Localized => ({
    tr: `Sıralama: ${label}, ${descending ? 'azalan' : 'artan'}`,
    en: `Sorted by: ${label}, ${descending ? 'descending' : 'ascending'}`,
  }),
  first: (rows: number): Localized => ({ tr: `İlk ${rows}`, en: `First ${rows}` }),
} as const;

export const MESSAGES = {
  noColumn: (label: Localized): Localized => ({
    tr: `“${label.tr}” sütun olarak gösterilemez`,
    en: `“${label.en}” cannot be shown as a column`,
  }),
  columnsWithGroups: {
    tr: 'Sütunlar, gruplama ya da hesaplamayla birlikte istenemez',
    en: 'A query takes either columns, or groupings and measures',
  },
  cannotGroup: (label: Localized): Localized => ({
    tr: `“${label.tr}” alanına göre gruplanamaz`,
    en: `The field “${label.en}” cannot be grouped by`,
  }),
  unsuitedGrouping: (label: Localized): Localized => ({
    tr: `“${label.tr}” böyle gruplanamaz. Aralık yalnızca sayılara (yaşta tam sayı olarak), birim yalnızca tarihlere verilir`,
    en: `“${label.en}” cannot be grouped like that. Only a number takes a band (a whole one for ages), and only a date takes a unit`,
  }),
  needsField: (fn: string): Localized => ({
    tr: `“${fn}” hesaplaması için bir alan seçilmeli`,
    en: `The measure “${fn}” needs a field`,
  }),
  unsuitedMeasure: (fn: string, label: Localized): Localized => ({
    tr: `“${fn}” hesaplaması “${label.tr}” alanının türüne uymuyor`,
    en: `The measure “${fn}” does not suit the type of “${label.en}”`,
  }),
  shareNeedsFilter: {
    tr: 'Oran için alan değil, kimlerin sayılacağını belirten bir filtre verilmeli',
    en: 'A share takes no field, and needs a filter that says who counts',
  },
  unsuitedHaving: {
    tr: 'Grup koşulu için bir gruplama ve sonucu sayı olan bir hesaplama gerekir',
    en: 'A condition on groups needs a grouping, and a measure that is a number',
  },
  keyOrIndex: {
    tr: 'Sıralama, bir alanın anahtarını ya da bir hesaplamanın sırasını belirtmeli',
    en: 'The order must name a field’s key or a measure’s index',
  },
  noSuchMeasure: (index: number): Localized => ({
    tr: `${index} sırasında bir hesaplama yok. Sıralar 0’dan başlar`,
    en: `There is no measure at index ${index}. Indexes start at 0`,
  }),
  orderOutsideGroups: (label: Localized): Localized => ({
    tr: `Gruplar “${label.tr}” alanına göre sıralanamaz, çünkü bu alana göre gruplanmadı`,
    en: `The groups cannot be sorted by “${label.en}”, because they are not grouped by it`,
  }),
  tooSlow: (seconds: number): Localized => ({
    tr: `Sorgu ${seconds} saniyede bitmedi. Filtreyi daraltın ya da daha az hesaplama isteyin.`,
    en: `The query did not finish in ${seconds} seconds. Narrow the filter, or ask for fewer measures.`,
  }),
  tooManyExtraColumns: (max: number): Localized => ({
    tr: `Bu kayıtlarda ${max} adetten fazla ek sütun var. Filtreyi daraltın ya da ek bilgileri çıkarın`,
    en: `These records have over ${max} extra columns. Narrow the filter, or leave them out`,
  }),
} as const;
