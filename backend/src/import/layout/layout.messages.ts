import type { Localized } from '@kutuk/locale/language';
import { FIELDS } from '../../catalogue/index.js';
import { type CombinableField, type Combination, methodOf } from '../mapping/combination.js';
import type { Inference } from './inferences.js';

// Notices outlive the file and are not encrypted, so they quote nothing from it.
export const LAYOUT_NOTICES = {
  sheets_joined: {
    tr: 'Her yer için ayrı bir sayfa var. Bu sayfalar birlikte içe aktarılacak; sayfanın adı son sütuna yazıldı.',
    en: 'Each place has a sheet of its own. These sheets will be imported together, with the sheet’s name as the last column.',
  },
  merged_cells: {
    tr: 'Bazı hücreler aşağıya doğru birleştirilmiş. Değerleri, kapsadıkları her kişiye yazılacak.',
    en: 'Some cells are merged downwards. Their value will be given to each person whom they cover.',
  },
  hidden_rows: {
    tr: 'Bazı satırlar gizlenmiş ya da süzgeçle saklanmış. Onlar da içe aktarılacak.',
    en: 'Some rows are hidden or filtered out. They will be imported too.',
  },
  two_header_rows: {
    tr: 'Başlık iki satırdan oluşuyor. Üst satır, altındaki sütunların kime ya da neye ait olduğunu gösteriyor sayıldı.',
    en: 'The header has two rows. The upper one was taken to say whose or what the columns under it are.',
  },
  wide_header: {
    tr: 'Bir başlık birkaç sütunun üstünde duruyor. Bu sütunların her birine ayrı başlık verildi.',
    en: 'One header stands over several columns. Each of them was given a header of its own.',
  },
  child_columns: {
    tr: 'Listedeki kişi çocuk sayıldı; kayıtlar çocuğa ait sütunlardan oluşturulacak.',
    en: 'The child was taken as the person of each row, so the records come from the child’s columns.',
  },
  column_numbers: {
    tr: 'Sütunları numaralayan satır kişi sayılmadı.',
    en: 'The row that numbers the columns was not taken as a person.',
  },
  group_headings: {
    tr: 'Liste ara başlıklarla bölünmüş. Başlıklar kişi sayılmadı; her biri, eklenen bir sütunda altındaki kişilere yazıldı.',
    en: 'Headings part the list. They were not taken as people, and an added column gives each to the people under it.',
  },
  second_list: {
    tr: 'Aşağıda, sütunları farklı olan ikinci bir liste var. Sütunları kendi başlığına göre eşleştirildi.',
    en: 'A second list with other columns stands below the first. Its columns were matched by its own header.',
  },
  side_by_side: {
    tr: 'Başlıklar sağda yineleniyor. Her blok ayrı kişilerin listesi sayıldı; bloklar soldan sağa okunacak.',
    en: 'The headers repeat to the right. Each block was taken as a list of other people, and they will be read from left to right.',
  },
  ditto_marks: {
    tr: 'Denden işareti (") ya da “aynı” yazan hücrelere üstteki değer yazılacak.',
    en: 'Cells with a ditto mark (") or a word such as “same” will get the value above them.',
  },
  capital_family_names: {
    tr: 'Soyadları büyük harfle yazılmış. Büyük harfli sözcüklerin tümü soyadı sayıldı.',
    en: 'Family names are written in capitals. All the words in capitals were taken as the family name.',
  },
} satisfies Partial<Record<Inference, Localized>>;

/** For what first appears beyond the rows that the preview was made from. */
export const LATE_NOTICES: Partial<Record<Inference, Localized>> = {
  hidden_rows: {
    tr: 'Dosyanın ilerisinde gizlenmiş ya da süzgeçle saklanmış satırlar vardı. Onlar da içe aktarıldı.',
    en: 'Further down, the file had hidden or filtered rows. They were imported too.',
  },
  group_headings: {
    tr: 'Dosyanın ilerisinde ara başlıklar vardı. Kişi sayılmadılar, ancak adını verdikleri yer altlarındaki kişilere yazılmadı. Satır raporunda görebilirsiniz.',
    en: 'Further down, the file had headings. They were not taken as people, but their place was not given to the people under them. The row report lists them.',
  },
  second_list: {
    tr: 'Dosyanın ilerisinde, sütunları farklı olan ikinci bir liste vardı. Sütunları kendi başlığına göre eşleştirildi.',
    en: 'Further down, the file had a second list with other columns. They were matched by its own header.',
  },
  ditto_marks: {
    tr: 'Dosyanın ilerisinde denden işareti (") ya da “aynı” yazan hücreler vardı. Onlara üstteki değer yazıldı.',
    en: 'Further down, the file had cells with a ditto mark (") or a word such as “same”. They got the value above them.',
  },
};

const labelOf = (field: CombinableField): Localized =>
  field === 'fullName' ? { tr: 'Ad soyad', en: 'Full name' } : FIELDS[field].label;

const listed = (items: string[], language: string): string => new Intl.ListFormat(language).format(items);

export function combinationText(combination: Combination): Localized {
  const { columns, fields } = combination;
  const tr = listed(
    columns.map((column) => `${column + 1}.`),
    'tr',
  );
  const en = listed(
    columns.map((column) => String(column + 1)),
    'en',
  );
  const field = {
    tr: listed(
      fields.map((one) => `“${labelOf(one).tr}”`),
      'tr',
    ),
    en: listed(
      fields.map((one) => `“${labelOf(one).en}”`),
      'en',
    ),
  };
  switch (methodOf(combination)) {
    case 'column_split':
      return {
        tr: `${tr} sütun, ${field.tr} olarak ayrılacak.`,
        en: `Column ${en} will be split into ${field.en}.`,
      };
    case 'date_joined':
      return {
        tr: `${tr} sütunlar doğum tarihinin günü, ayı ve yılı olarak okunacak.`,
        en: `Columns ${en} will be read as the day, month and year of birth.`,
      };
    case 'gender_ticks':
      return {
        tr: `Cinsiyet, ${tr} sütunlardan hangisinin işaretli olduğuna göre belirlenecek.`,
        en: `The gender will be told by which of columns ${en} is ticked.`,
      };
    case 'death_date':
      return {
        tr: `${columns.at(-1)! + 1}. sütunda ölüm tarihi olan kişiler vefat etmiş olarak kaydedilecek.`,
        en: `People with a date of death in column ${columns.at(-1)! + 1} will be recorded as deceased.`,
      };
    case 'first_filled':
      return {
        tr: `${field.tr} alanına ${tr} sütunlardan dolu olan ilki yazılacak.`,
        en: `${field.en} will be the first of columns ${en} that is filled.`,
      };
    default:
      return {
        tr: `${tr} sütunlar ${field.tr} alanında birleştirilecek.`,
        en: `Columns ${en} will be joined into ${field.en}.`,
      };
  }
}
