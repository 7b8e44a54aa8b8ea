import type { Localized } from '@kutuk/locale/language';
import { MAX_CHOICES } from '../../catalogue/index.js';

/** Each takes the number of its column, from 1. */
export const OWN_NOTICES = {
  decimal_comma_assumed: (column) => ({
    tr: `${column}. sütunda ondalık ayırıcı kesin değil; virgül sayıldı. 1.250 bin iki yüz elli, 1,250 bir tam çeyrek okunur. Yanlışsa ondalık ayırıcıyı değiştirin.`,
    en: `The decimal mark of column ${column} is not certain; the comma was taken. 1.250 is read as 1250, and 1,250 as one and a quarter. If that is wrong, change the decimal mark.`,
  }),
  decimal_point_assumed: (column) => ({
    tr: `${column}. sütunda ondalık ayırıcı kesin değil; nokta sayıldı. 1,250 bin iki yüz elli, 1.250 bir tam çeyrek okunur. Yanlışsa ondalık ayırıcıyı değiştirin.`,
    en: `The decimal mark of column ${column} is not certain; the point was taken. 1,250 is read as 1250, and 1.250 as one and a quarter. If that is wrong, change the decimal mark.`,
  }),
  number_styles_mixed: (column) => ({
    tr: `${column}. sütunda ondalık ayırıcı olarak hem virgül hem nokta var. 1.250 gibi iki türlü okunabilen sayılar, ondalık ayırıcıyı seçmezseniz okunmadan saklanıp işaretlenecek.`,
    en: `Column ${column} has both commas and points as decimal marks. Unless you choose the decimal mark, numbers such as 1.250, which can be read in two ways, will be kept unread and flagged.`,
  }),
  own_date_order_assumed: (column) => ({
    tr: `${column}. sütundaki tarihlerde günün mü ayın mı önce geldiği anlaşılmıyor; dosya için seçili gün ve ay sırası kullanıldı.`,
    en: `Nothing in column ${column} shows whether the day or the month comes first; the file’s order of day and month was taken.`,
  }),
  own_date_order_mixed: (column) => ({
    tr: `${column}. sütunda hem gün-ay hem ay-gün sırası var. Çoğunluğun sırası alındı; uymayan tarihler işaretlenecek.`,
    en: `The dates of column ${column} come both day-first and month-first. The commoner order was taken; dates that do not fit it will be flagged.`,
  }),
  too_many_choices: (column) => ({
    tr: `Bir alanda en çok ${MAX_CHOICES} seçenek olabilir; ${column}. sütunda daha fazlası var. En sık geçenler eklenecek, öteki hücreler okunmadan saklanıp işaretlenecek. Metin alanı daha uygun olabilir.`,
    en: `A field can have at most ${MAX_CHOICES} choices, and column ${column} needs more. The commonest will be added, and the other cells kept unread and flagged. A text field may suit it better.`,
  }),
} satisfies Record<string, (column: number) => Localized>;
export type OwnNoticeCode = keyof typeof OWN_NOTICES;

export const unknownOwnField = (key: string): Localized => ({
  tr: `“${key}” diye bir alan yok ya da kullanımdan kaldırılmış.`,
  en: `There is no field “${key}”, or it has been retired.`,
});

export const fieldHasTwoColumns = (label: string): Localized => ({
  tr: `“${label}” alanına birden fazla sütun eşleştirilmiş.`,
  en: `More than one column is mapped to the field “${label}”.`,
});

export const columnHasTwoFields = (column: number): Localized => ({
  tr: `${column + 1}. sütun birden fazla alana eşleştirilmiş.`,
  en: `Column ${column + 1} is mapped to more than one field.`,
});

export const withheldColumn = (column: number): Localized => ({
  tr: `${column + 1}. sütunun başlığı hassas bir bilgiye işaret ediyor; hassas alanlar hesabınıza kapalı. Bu sütunu ek bilgi olarak saklamadan aktarın.`,
  en: `The heading of column ${column + 1} looks sensitive, and sensitive fields are withheld from your account. Import the file without keeping that column.`,
});

export const MAY_NOT_ADD_FIELDS: Localized = {
  tr: 'Yeni alan eklemek için citizens:write yetkisi gerekir. Alanları bir düzenleyiciye ekletin; dosya onlarla kendiliğinden eşleşir.',
  en: 'Adding fields needs the permission citizens:write. Have an editor add them, and the file will map to them by itself.',
};
