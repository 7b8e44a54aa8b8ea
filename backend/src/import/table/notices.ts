import type { Localized } from '@kutuk/locale/language';
import type { DateEvidence } from '../cleaning/dates.js';
import { SPECIAL_CATEGORIES, type SpecialCategory } from '../mapping/special-categories.js';

const TEXTS = {
  date_order_assumed: {
    tr: 'Tarihlerde günün mü ayın mı önce geldiği anlaşılmıyor; gün önce sayıldı (04/03/1985, 4 Mart okunur).',
    en: 'Nothing shows whether the day or the month comes first; the day was taken (04/03/1985 is 4 March).',
  },
  date_order_mixed: {
    tr: 'Doğum tarihi sütununda hem gün-ay hem ay-gün sırası var. Çoğunluğun sırası alındı; uymayanlar veri sorunu olarak işaretlenecek.',
    en: 'The birth dates come both day-first and month-first. The commoner order was taken; dates that do not fit it will be flagged.',
  },
  century_assumed: {
    tr: 'Bazı doğum yılları iki haneli. Doğumu geleceğe düşürmeyen en yakın yüzyıl alındı.',
    en: 'Some birth years have two digits. The latest century that does not put the birth in the future was taken.',
  },
  gender_codes_assumed: {
    tr: 'Cinsiyet sayıyla yazılmış; 1 erkek, 2 kadın sayıldı.',
    en: 'Gender is given as a number; 1 was taken as male and 2 as female.',
  },
  encoding_doubtful: {
    tr: 'Bazı harfler yanlış okunmuş olabilir. Örnek değerlere bakın; gerekirse karakter kodlamasını değiştirin.',
    en: 'Some letters may have been misread. Look at the sample values, and change the encoding if need be.',
  },
  no_header: {
    tr: 'Başlık satırı yok; sütunlar içindeki değerlere göre eşleştirildi. Eşleştirmeyi gözden geçirin.',
    en: 'There is no header row, so the columns were told by their values. Check the mapping.',
  },
  header_assumed: {
    tr: 'Başlıklar tanınmadı; ilk satır, altındakilere benzemediği için başlık sayıldı.',
    en: 'The headers are not known ones; the first row was taken as the header because it is unlike the rest.',
  },
  duplicate_headers: {
    tr: 'Aynı başlığı taşıyan birden fazla sütun var. Doğru sütunun eşleştirildiğinden emin olun.',
    en: 'Several columns have the same header. Make sure that the right one is mapped.',
  },
  no_identifying_column: {
    tr: 'Ad, soyad ya da kimlik numarası sütunu bulunamadı. En az birini eşleştirin.',
    en: 'No column of names or identity numbers was found. Map at least one.',
  },
  masked_national_ids: {
    tr: 'Kimlik numaraları gizlenmiş (***). Bu numaralar boş bırakılacak.',
    en: 'Identity numbers are masked (***). They will be left empty.',
  },
  numbers_in_extra: {
    tr: 'Ek bilgi olarak saklanacak bir sütunda kimlik numaraları var. Ek bilgiler şifrelenmediği için bu numaralar kalıcı olarak maskelenecek.',
    en: 'A column that will be kept as extra data holds identity numbers. Extra data is not encrypted, so they will be masked for good.',
  },
  address_joined: {
    tr: 'Adres birkaç sütuna bölünmüş; parçalar tek adreste birleştirilecek.',
    en: 'The address comes in several columns, which will be joined into one.',
  },
  other_sheets: {
    tr: 'Çalışma kitabının başka sayfalarında da liste var. Yalnızca seçili sayfa içe aktarılır; diğerleri için dosyayı yeniden yükleyin.',
    en: 'Other sheets of the workbook hold lists too. Only the chosen one is imported; upload the file again for the others.',
  },
} satisfies Record<string, Localized>;

type NoticeCode = keyof typeof TEXTS | 'special_category';

/** Something that was assumed, or that the user should look at before the import. */
export interface Notice {
  code: NoticeCode;
  text: Localized;
  column?: number;
}

export function noticesFor(conditions: Partial<Record<keyof typeof TEXTS, boolean>>): Notice[] {
  return (Object.keys(TEXTS) as (keyof typeof TEXTS)[])
    .filter((code) => conditions[code])
    .map((code) => ({ code, text: TEXTS[code] }));
}

export const DATE_NOTICES: readonly NoticeCode[] = [
  'date_order_assumed',
  'date_order_mixed',
  'century_assumed',
];

export function dateNotices(evidence: DateEvidence, isOrderChosen: boolean): Notice[] {
  const { dayFirst, monthFirst, ambiguous, twoDigitYears } = evidence;
  return noticesFor({
    date_order_assumed: !isOrderChosen && ambiguous > 0 && dayFirst === monthFirst,
    date_order_mixed: !isOrderChosen && dayFirst > 0 && monthFirst > 0,
    century_assumed: twoDigitYears > 0,
  });
}

export function specialCategoryNotice(column: number, category: SpecialCategory): Notice {
  const { tr, en } = SPECIAL_CATEGORIES[category].label;
  return {
    code: 'special_category',
    column,
    text: {
      tr: `${column + 1}. sütun özel nitelikli kişisel veri (${tr}) içeriyor olabilir. Hukuki dayanağınız yoksa saklamayın (KVKK md. 6).`,
      en: `Column ${column + 1} may hold special-category data (${en}). Do not keep it without a legal basis (KVKK art. 6).`,
    },
  };
}
