import type { Localized } from '@kutuk/locale/language';
import type { Operator } from './filter.js';

export const DERIVED_LABELS = {
  name: { tr: 'Ad veya Soyad', en: 'Name' },
  age: { tr: 'Yaş', en: 'Age' },
  ageGroup: { tr: 'Yaş Grubu', en: 'Age group' },
  birthYear: { tr: 'Doğum Yılı', en: 'Birth year' },
  birthMonth: { tr: 'Doğum Ayı', en: 'Birth month' },
  birthDayOfMonth: { tr: 'Doğduğu Gün (1–31)', en: 'Day of birth (1–31)' },
  birthDecade: { tr: 'Doğum Dönemi', en: 'Birth decade' },
  street: { tr: 'Sokak / Cadde', en: 'Street' },
  walkingOrder: { tr: 'Adres Sırası', en: 'Walking order' },
  householdId: { tr: 'Hane Kodu', en: 'Household code' },
  householdSize: { tr: 'Hanedeki Kişi Sayısı', en: 'Household size' },
  createdAt: { tr: 'Eklenme Tarihi', en: 'Date added' },
  createdMonth: { tr: 'Eklendiği Ay', en: 'Month added' },
  updatedAt: { tr: 'Son Değişiklik', en: 'Last changed' },
  importId: { tr: 'İçe Aktarma', en: 'Import' },
  checkId: { tr: 'Bulunduğu Karşılaştırma', en: 'Found by check' },
} as const satisfies Record<string, Localized>;

/** The fields whose value is a list, and how a condition on each is put into words. `%` stands for the list. */
export const LIST_WORDS = {
  list: {
    label: { tr: 'Bulunduğu Liste', en: 'On list' },
    is: { tr: '% listesinde', en: 'On %' },
    isNot: { tr: '% listesinde değil', en: 'Not on %' },
  },
  householdList: {
    label: { tr: 'Hanesinin Bulunduğu Liste', en: 'Household on list' },
    is: { tr: 'Hanesinden biri % listesinde', en: 'Somebody in the household is on %' },
    isNot: { tr: 'Hanesinden kimse % listesinde değil', en: 'Nobody in the household is on %' },
  },
  listDone: {
    label: { tr: 'Tamamlandığı Liste', en: 'Done on list' },
    is: { tr: '% listesinde tamamlananlar', en: 'Done on %' },
    isNot: { tr: '% listesinde tamamlananlar hariç', en: 'Except those done on %' },
  },
  listLeft: {
    label: { tr: 'Beklediği Liste', en: 'Left on list' },
    is: { tr: '% listesinde kalanlar', en: 'Left on %' },
    isNot: { tr: '% listesinde kalanlar hariç', en: 'Except those left on %' },
  },
} as const satisfies Record<string, Record<string, Localized>>;

export const YES_OR_NO = {
  true: { tr: 'Evet', en: 'Yes' },
  false: { tr: 'Hayır', en: 'No' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  unknownField: (key: string): Localized => ({
    tr: `“${key}” adında bir alan yok`,
    en: `There is no field named “${key}”`,
  }),
  retiredField: (label: string): Localized => ({
    tr: `“${label}” alanı kullanımdan kaldırılmış. Bir yönetici alanı geri getirebilir`,
    en: `The field “${label}” has been retired. An admin can restore it`,
  }),
  withheldField: (label: string): Localized => ({
    tr: `“${label}” hassas bir alan ve hesabınıza kapalı. Bir yönetici erişim verebilir`,
    en: `The field “${label}” is sensitive, and withheld from your account. An admin can give you access`,
  }),
  unsuitedOperator: (label: Localized, operator: string, suited: readonly string[]): Localized => ({
    tr: `“${label.tr}” alanında “${operator}” koşulu kullanılamaz. Kullanılabilenler: ${suited.join(', ') || 'yok'}`,
    en: `The field “${label.en}” does not take “${operator}”. It takes: ${suited.join(', ') || 'none'}`,
  }),
  unsuitedValue: (label: Localized): Localized => ({
    tr: `Koşuldaki değer eksik ya da “${label.tr}” alanına uymuyor`,
    en: `The condition’s value is missing, or does not suit the field “${label.en}”`,
  }),
  unknownChoice: (label: Localized, value: string): Localized => ({
    tr: `“${label.tr}” alanında “${value}” diye bir seçenek yok`,
    en: `The field “${label.en}” has no choice “${value}”`,
  }),
  unknownList: (value: string): Localized => ({
    tr: `“${value}” diye bir liste yok`,
    en: `There is no list “${value}”`,
  }),
  deletedList: (name: string): Localized => ({
    tr: `“${name}” listesi silinmiş. Listeyi geri getirin ya da bu koşulu kaldırın`,
    en: `The list “${name}” has been deleted. Restore it, or remove this condition`,
  }),
  typeWasChanged: (fault: Localized): Localized => ({
    tr: `${fault.tr}. Bu alanın türü değiştirilmiş`,
    en: `${fault.en}. The field’s type has been changed`,
  }),
  cannotSort: (label: Localized): Localized => ({
    tr: `“${label.tr}” alanına göre sıralanamaz`,
    en: `The field “${label.en}” cannot be sorted by`,
  }),
} as const;

/** How a filter is put into words. `%` stands for the value. */
export const PHRASES = {
  is: { tr: '%', en: '%' },
  isNot: { tr: '% değil', en: 'not %' },
  contains: { tr: '“%” içeriyor', en: 'contains “%”' },
  startsWith: { tr: '“%” ile başlıyor', en: 'starts with “%”' },
  atLeast: { tr: '% ve üzeri', en: '% or over' },
  atMost: { tr: '% ve altı', en: '% or under' },
  over: { tr: '% değerinden büyük', en: 'over %' },
  under: { tr: '% değerinden küçük', en: 'under %' },
  overDay: { tr: '% sonrası', en: 'after %' },
  underDay: { tr: '% öncesi', en: 'before %' },
  atLeastDay: { tr: '% ve sonrası', en: '% or later' },
  atMostDay: { tr: '% ve öncesi', en: '% or earlier' },
  missing: { tr: 'boş', en: 'missing' },
  present: { tr: 'dolu', en: 'present' },
  except: { tr: '(%) hariç', en: 'except (%)' },
  or: { tr: ' veya ', en: ' or ' },
  everyone: { tr: 'Tüm sakinler', en: 'All residents' },
  nobody: { tr: 'Hiç kimse', en: 'Nobody' },
} satisfies Record<Operator, Localized> & Record<string, Localized>;
