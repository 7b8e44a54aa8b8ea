import { formatNumber, type Localized } from '@kutuk/locale/language';
import { LIMITS, MEGABYTE } from './limits.js';
import { ReadError } from './read-error.js';

const tr = (value: number): string => formatNumber(value, 'tr');
const en = (value: number): string => formatNumber(value, 'en');

export const noRows = (): ReadError =>
  new ReadError('no_rows', {
    tr: 'Dosyada içe aktarılacak satır yok.',
    en: 'The file has no rows to import.',
  });

export const unclosedQuote = (line: number): ReadError =>
  new ReadError('malformed_file', {
    tr: `${line}. satırda açılan tırnak işareti kapanmıyor; sonraki satırlar tek hücreye karışırdı. Tırnağı kapatın ya da silin.`,
    en: `A quotation mark that opens on line ${line} never closes, and would swallow the rows after it. Close it or remove it.`,
  });

export const damagedWorkbook = (): ReadError =>
  new ReadError('malformed_file', {
    tr: 'Çalışma kitabı bozuk ya da eksik yüklenmiş. Dosyayı açıp yeniden kaydedin ve tekrar yükleyin.',
    en: 'The workbook is damaged or incomplete. Open it, save it again and upload it once more.',
  });

export const passwordProtected = (): ReadError =>
  new ReadError('unsupported_format', {
    tr: 'Dosya parolayla korunuyor. Parolasız bir kopyasını kaydedip yükleyin.',
    en: 'The file is protected by a password. Save a copy without one and upload that.',
  });

/** The kinds of file that people upload by mistake. */
export const FILE_KINDS = {
  picture: { tr: 'resim', en: 'a picture' },
  pdf: { tr: 'PDF belgesi', en: 'a PDF document' },
  rtf: { tr: 'RTF belgesi', en: 'an RTF document' },
  archive: { tr: 'sıkıştırılmış arşiv', en: 'a compressed archive' },
  xlsb: { tr: 'XLSB', en: 'XLSB' },
  wordOrPowerPoint: { tr: 'Word ya da PowerPoint belgesi', en: 'a Word or PowerPoint document' },
  zip: { tr: 'ZIP arşivi', en: 'a ZIP archive' },
  frameset: { tr: 'verisi ayrı bir klasörde duran web sayfası', en: 'a web page with its data in a folder' },
  xml: { tr: 'XML belgesi', en: 'an XML document' },
  json: { tr: 'JSON belgesi', en: 'a JSON document' },
  webArchive: { tr: 'web arşivi', en: 'a web archive' },
  otherOffice: { tr: 'Excel dışı bir Office belgesi', en: 'an Office document other than a workbook' },
  database: { tr: 'veritabanı dosyası', en: 'a database file' },
  sql: { tr: 'SQL dökümü', en: 'an SQL dump' },
  contacts: { tr: 'kişi rehberi dosyası', en: 'a file of contacts' },
  calendar: { tr: 'takvim dosyası', en: 'a calendar' },
  email: { tr: 'e-posta iletisi', en: 'an e-mail message' },
  interchange: { tr: 'SYLK ya da DIF', en: 'SYLK or DIF' },
  otherOpenDocument: {
    tr: 'hesap tablosu olmayan bir OpenDocument belgesi',
    en: 'an OpenDocument file other than a spreadsheet',
  },
  unknown: { tr: 'tanınmayan biçim', en: 'unknown format' },
} satisfies Record<string, Localized>;

export const notATable = (kind: Localized = FILE_KINDS.unknown): ReadError =>
  new ReadError('unsupported_format', {
    tr: `Bu dosya okunabilen bir tablo değil (${kind.tr}). Listeyi XLSX, XLS, ODS ya da CSV olarak kaydedip yükleyin.`,
    en: `This file is not a table that can be read (${kind.en}). Save the list as XLSX, XLS, ODS or CSV and upload that.`,
  });

export const invalidOption = (text: Localized): ReadError => new ReadError('invalid_option', text);

export const fileTooLarge = (): ReadError =>
  new ReadError('too_large', {
    tr: `Dosya ${tr(LIMITS.fileBytes / MEGABYTE)} MB sınırını aşıyor. Listeyi birkaç dosyaya bölün.`,
    en: `The file is over the limit of ${en(LIMITS.fileBytes / MEGABYTE)} MB. Split the list into several files.`,
  });

export const xlsTooLarge = (): ReadError =>
  new ReadError('too_large', {
    tr: `Eski Excel biçimindeki (XLS) dosyalar için sınır ${tr(LIMITS.xlsBytes / MEGABYTE)} MB. Dosyayı XLSX olarak kaydedin.`,
    en: `The limit for the old Excel format (XLS) is ${en(LIMITS.xlsBytes / MEGABYTE)} MB. Save the file as XLSX.`,
  });

export const unpacksTooLarge = (limitBytes: number): ReadError =>
  new ReadError('too_large', {
    tr: `Çalışma kitabının açılmış boyutu ${tr(limitBytes / MEGABYTE)} MB sınırını aşıyor. Listeyi bölün ya da CSV olarak kaydedin.`,
    en: `The workbook unpacks to more than the limit of ${en(limitBytes / MEGABYTE)} MB. Split the list or save it as CSV.`,
  });

export const tooManyRows = (): ReadError =>
  new ReadError('too_large', {
    tr: `Dosya ${tr(LIMITS.rows)} satır sınırını aşıyor. Listeyi birkaç dosyaya bölün.`,
    en: `The file is over the limit of ${en(LIMITS.rows)} rows. Split the list into several files.`,
  });

export const tooManyColumns = (line: number): ReadError =>
  new ReadError('too_large', {
    tr: `${line}. satır ${tr(LIMITS.columns)} sütun sınırını aşıyor. Gerekmeyen sütunları silin.`,
    en: `Line ${line} is over the limit of ${en(LIMITS.columns)} columns. Remove the columns that are not needed.`,
  });

export const cellTooLong = (line: number): ReadError =>
  new ReadError('too_large', {
    tr: `${line}. satırdaki bir hücre ${tr(LIMITS.cellLength)} karakter sınırını aşıyor. Hücreyi kısaltın.`,
    en: `A cell on line ${line} is over the limit of ${en(LIMITS.cellLength)} characters. Shorten it.`,
  });

export function uploadGone(): ReadError {
  return new ReadError('malformed_file', {
    tr: 'Yüklenen dosya artık saklanmıyor. Dosyayı yeniden yükleyin.',
    en: 'The uploaded file is no longer stored. Upload it again.',
  });
}

export function outOfMemory(limit: number): ReadError {
  return new ReadError('too_large', {
    tr: `Dosyayı okumak ${limit} MB bellek sınırını aşıyor. Listeyi bölün ya da CSV olarak kaydedin.`,
    en: `Reading the file takes more than the limit of ${limit} MB of memory. Split the list or save it as CSV.`,
  });
}
