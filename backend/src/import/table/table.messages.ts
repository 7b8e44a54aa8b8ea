import type { Localized } from '@kutuk/locale/language';
import { MAX_LISTS } from '../../platform/tables/source-line.js';

export const NOTICES = {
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
    tr: 'Ek bilgi olarak saklanacak bir sütunda kimlik numaraları var. Ek bilgiler şifrelenmediği için bu numaralar kalıcı olarak yıldızla gizlenecek.',
    en: 'A column that will be kept as extra data holds identity numbers. Extra data is not encrypted, so they will be masked for good.',
  },
  code_page_assumed: {
    tr: 'Dosya karakter kodlamasını belirtmiyor ya da yanlış belirtiyor; Türkçe harflere uyan kodlama alındı.',
    en: 'The file declares no encoding, or a wrong one. The one under which it reads as Turkish was taken.',
  },
  formulas_without_result: {
    tr: 'Bazı formüllerin sonucu dosyaya kaydedilmemiş; bu hücreler okunamadı olarak işaretlenecek. Dosyayı Excel’de açıp kaydederseniz okunur.',
    en: 'Some formulas were saved without their result, and will be flagged as unreadable. Open the file in Excel and save it to have them read.',
  },
  family_names_missing: {
    tr: 'Birçok satırda soyadı boş. Yalnızca hanenin ilk satırına yazılmış olabilir; boş hücreler üstten doldurulmadı.',
    en: 'Many rows have no family name. It may be written only on a household’s first row; empty cells were not filled from above.',
  },
  headings_unknown: {
    tr: 'Ara başlıkların ya da sayfa adlarının neyi gösterdiği anlaşılamadı. Mahalle gibi bir alanı dolduruyorsa eklenen sütunu o alanla eşleştirin.',
    en: 'Nothing shows what the headings or the sheets’ names stand for. If they fill a field such as the neighbourhood, map the added column to it.',
  },
  other_sheets: {
    tr: 'Çalışma kitabının başka sayfalarında da liste var. Yalnızca seçili sayfalar içe aktarılır.',
    en: 'Other sheets of the workbook hold lists too. Only the chosen sheets are imported.',
  },
  hidden_sheets: {
    tr: 'Gizli bir sayfada da liste var. Seçilmedikçe içe aktarılmaz.',
    en: 'A hidden sheet holds a list too. It is not imported unless it is chosen.',
  },
} satisfies Record<string, Localized>;

export const SPECIAL_CATEGORY_LABELS = {
  religion: { tr: 'din veya inanç', en: 'religion or belief' },
  health: { tr: 'sağlık', en: 'health' },
  ethnicity: { tr: 'ırk veya etnik köken', en: 'race or ethnic origin' },
  politics: { tr: 'siyasi görüş', en: 'political opinion' },
  membership: { tr: 'dernek, vakıf veya sendika üyeliği', en: 'membership of an association or union' },
  convictions: { tr: 'ceza mahkûmiyeti', en: 'criminal convictions' },
  biometrics: { tr: 'biyometrik veya genetik veri', en: 'biometric or genetic data' },
  sexLife: { tr: 'cinsel hayat', en: 'sex life' },
} satisfies Record<string, Localized>;

export const mayHoldSpecialCategory = (column: number, { tr, en }: Localized): Localized => ({
  tr: `${column + 1}. sütun özel nitelikli kişisel veri (${tr}) içeriyor olabilir. Hukuki dayanağınız yoksa saklamayın (KVKK md. 6).`,
  en: `Column ${column + 1} may hold special-category data (${en}). Do not keep it without a legal basis (KVKK art. 6).`,
});

export const missingColumn = (column: number): Localized => ({
  tr: `Tabloda ${column + 1}. sütun yok.`,
  en: `The table has no column ${column + 1}.`,
});

export const missingSheet = (sheet: number): Localized => ({
  tr: `Dosyada ${sheet + 1}. sayfa yok.`,
  en: `The file has no sheet ${sheet + 1}.`,
});

export const NO_IDENTIFYING_COLUMN: Localized = {
  tr: 'Ad, soyad ya da kimlik numarasının hangi sütunda olduğunu seçin.',
  en: 'Choose the column that holds the name or the identity number.',
};

export const TOO_MANY_LISTS: Localized = {
  tr: `Bir seferde en çok ${MAX_LISTS} sayfa ya da blok okunabilir. Daha az sayfa seçin.`,
  en: `At most ${MAX_LISTS} sheets or blocks can be read in one go. Choose fewer sheets.`,
};

export const badCombination = (index: number): Localized => ({
  tr: `${index + 1}. birleştirmede ya tek alan ya da tek sütun olmalı.`,
  en: `Combination ${index + 1} must have either one field or one column.`,
});

export const FIELD_COMBINED_TWICE: Localized = {
  tr: 'Bir alan yalnızca bir birleştirmede yer alabilir.',
  en: 'A field can be in only one combination.',
};
