import type { Localized } from '@kutuk/locale/language';
import { FIELDS, type FilterField, type Operator } from '../catalogue/index.js';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  question: { tr: 'Soru', en: 'The question' },
} as const satisfies Record<string, Localized>;

/** What residents can be counted by. */
export const GROUPING_LABELS = {
  gender: FIELDS.gender.label,
  ageGroup: { tr: 'Yaş Grubu', en: 'Age group' },
  birthYear: { tr: 'Doğum Yılı', en: 'Birth year' },
  birthDecade: { tr: 'Doğum Dönemi', en: 'Birth decade' },
  province: FIELDS.province.label,
  district: FIELDS.district.label,
  neighbourhood: FIELDS.neighbourhood.label,
  birthPlace: FIELDS.birthPlace.label,
  occupation: FIELDS.occupation.label,
  status: FIELDS.status.label,
  createdMonth: { tr: 'Eklendiği Ay', en: 'Month added' },
  givenName: FIELDS.givenName.label,
  familyName: FIELDS.familyName.label,
} as const satisfies Record<string, Localized>;

/** The labels of the filter's fields that are not fields of a resident. */
export const OTHER_LABELS: Record<Exclude<FilterField, keyof typeof FIELDS>, Localized> = {
  name: { tr: 'Ad veya Soyad', en: 'Name' },
  age: { tr: 'Yaş', en: 'Age' },
  createdAt: { tr: 'Eklenme Tarihi', en: 'Date added' },
  updatedAt: { tr: 'Son Değişiklik', en: 'Last changed' },
  importId: { tr: 'İçe Aktarma', en: 'Import' },
};

/** How a filter is put into words. `%` stands for the value. */
export const PHRASES = {
  is: { tr: '%', en: '%' },
  isNot: { tr: '% değil', en: 'not %' },
  contains: { tr: '“%” içeriyor', en: 'contains “%”' },
  startsWith: { tr: '“%” ile başlıyor', en: 'starts with “%”' },
  atLeast: { tr: '% ve üzeri', en: '% or over' },
  atMost: { tr: '% ve altı', en: '% or under' },
  atLeastDay: { tr: '% ve sonrası', en: '% or later' },
  atMostDay: { tr: '% ve öncesi', en: '% or earlier' },
  missing: { tr: 'boş', en: 'missing' },
  present: { tr: 'dolu', en: 'present' },
  except: { tr: '(%) hariç', en: 'except (%)' },
  or: { tr: ' veya ', en: ' or ' },
  everyone: { tr: 'Tüm sakinler', en: 'All residents' },
  nobody: { tr: 'Hiç kimse', en: 'Nobody' },
} satisfies Record<Operator, Localized> & Record<string, Localized>;
