import type { Localized } from '@kutuk/locale/language';
import { Problem } from '../platform/http/problem.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { ImportError, ImportStatus } from './import-types.js';

export const INTERRUPTED: ImportError = {
  code: 'internal_error',
  text: {
    tr: 'İşlem birkaç denemede de tamamlanamadı. Kütükte hiçbir şey değişmedi. Yeniden deneyin; sürerse sistem yöneticisine bildirin.',
    en: 'The work could not be finished in several attempts. Nothing in the register changed. Try again, and tell the operator if it goes on.',
  },
};

export const WHY_NO_RETRY: Localized = {
  tr: 'Kullanıcıya hata bildirildi ve bu içe aktarma adımı kapatıldı. Kütükte hiçbir şey değişmedi; kullanıcı dosyayı yeniden yükleyebilir.',
  en: 'The user was told, and this step of the import was closed. Nothing in the register changed; they can upload the file again.',
};

export const UPLOAD_EXPIRED: ImportError = {
  code: 'upload_expired',
  text: {
    tr: 'Dosya, saklama süresi içinde içe aktarılmadığı için silindi. Gerekiyorsa yeniden yükleyin.',
    en: 'The file was not imported within its retention period, and has been removed. Upload it again if you need it.',
  },
};

export const UPLOAD_ERASED: ImportError = {
  code: 'upload_erased',
  text: {
    tr: 'Bir sakinin verileri kalıcı olarak silindi; bu dosya o kişiyi içerebileceği için kaldırıldı. Kişiyi listeden çıkarıp dosyayı yeniden yükleyin.',
    en: 'A resident’s data was erased, and this file was removed because it might hold them. Take them off the list and upload it again.',
  },
};

const STATUS_TEXTS: Readonly<Record<ImportStatus, Localized>> = {
  analysing: { tr: 'Dosya henüz inceleniyor.', en: 'The file is still being analysed.' },
  ready: { tr: 'İçe aktarma henüz başlatılmadı.', en: 'The import has not been started.' },
  running: { tr: 'İçe aktarma şu anda sürüyor.', en: 'The import is running.' },
  done: { tr: 'İçe aktarma tamamlanmış.', en: 'The import has finished.' },
  failed: { tr: 'İçe aktarma başarısız olmuş.', en: 'The import has failed.' },
  cancelled: { tr: 'İçe aktarma iptal edilmiş.', en: 'The import was cancelled.' },
  undone: { tr: 'İçe aktarma geri alınmış.', en: 'The import was undone.' },
};

export function wrongStatus(status: ImportStatus): Problem {
  const { tr, en } = STATUS_TEXTS[status];
  const text = { tr: `${tr} Bu durumda bu işlem yapılamaz.`, en: `${en} That cannot be done now.` };
  return new Problem(409, 'wrong_import_status', text, { extra: { importStatus: status } });
}

export const noFile = (): Problem =>
  invalidField('file', {
    tr: 'Dosyayı multipart/form-data gövdesinin "file" alanında gönderin.',
    en: 'Send the file in the field "file" of a multipart/form-data body.',
  });

export const noRecordNumbers = (): Problem =>
  invalidField('matchBy', {
    tr: 'Sicil numarasına göre eşleştirmek için bir sütun Sicil No alanına aktarılmalıdır.',
    en: 'To match by record number, a column must be mapped to that field, such as one with the header “Sicil No”.',
  });

export const cutShort = (): Problem =>
  new Problem(400, 'malformed_request', {
    tr: 'Yükleme yarıda kesildi. Dosyayı yeniden yükleyin.',
    en: 'The upload broke off. Upload the file again.',
  });

export const registerNotEmpty = (): Problem =>
  new Problem(409, 'register_not_empty', {
    tr: 'Örnek sakinler gerçek kayıtlarla karışmasın diye yalnızca boş bir kütüğe yüklenir.',
    en: 'Demo residents go only into an empty register, so that they never mix with real ones.',
  });

export const DEMO_FILE_NAME: Localized = { tr: 'örnek-sakinler.csv', en: 'demo-residents.csv' };
export const TEMPLATE_NAME: Localized = { tr: 'Sakin listesi şablonu', en: 'Resident list template' };

export const LABELS = {
  sheet: { tr: 'Sayfa', en: 'The sheet' },
  headerRow: { tr: 'Başlık satırı', en: 'The header row' },
  encoding: { tr: 'Karakter kodlaması', en: 'The encoding' },
  separator: { tr: 'Ayırıcı', en: 'The separator' },
  dateOrder: { tr: 'Gün ve ay sırası', en: 'The order of day and month' },
  mapping: { tr: 'Sütun eşleştirmesi', en: 'The column mapping' },
  sheets: { tr: 'Sayfalar', en: 'The list of sheets' },
  combinations: { tr: 'Sütun birleştirmeleri', en: 'The list of combinations' },
  columns: { tr: 'Sütunlar', en: 'The list of columns' },
  fields: { tr: 'Alanlar', en: 'The list of fields' },
  turnedOff: { tr: 'Kapatılan çıkarımlar', en: 'The list of inferences to turn off' },
  extraColumns: { tr: 'Ek bilgi sütunları', en: 'The list of extra columns' },
  decimalMark: { tr: 'Ondalık ayırıcı', en: 'The decimal mark' },
  newFields: { tr: 'Yeni alanlar', en: 'The list of new fields' },
  column: { tr: 'Sütun', en: 'The column' },
  fieldLabel: { tr: 'Alanın adı', en: 'The field’s name' },
  fieldType: { tr: 'Alanın türü', en: 'The field’s type' },
  sensitive: { tr: 'Hassas bilgi işareti', en: 'The mark for sensitive data' },
  onExisting: { tr: 'Kütükte olan kişiler için seçim', en: 'The choice for people who are in the register' },
  matchBy: { tr: 'Eşleştirmede kullanılacak alan', en: 'The field to match by' },
  outcome: { tr: 'Gösterilecek satırlar', en: 'The choice of rows' },
} satisfies Record<string, Localized>;

export const notASheet = (label: Localized): Localized => ({
  tr: `${label.tr} yalnızca 0’dan başlayan sayfa numaralarını içerebilir`,
  en: `${label.en} can hold only sheet numbers from 0`,
});

export const notAColumn =
  (last: number) =>
  (label: Localized): Localized => ({
    tr: `${label.tr} yalnızca 0 ile ${last} arasındaki sütun numaralarını içerebilir`,
    en: `${label.en} can hold only column numbers from 0 to ${last}`,
  });

export const ACCESS_FILE = {
  uploads: { tr: 'Yüklenen dosyalar', en: 'Uploaded files' },
  imports: { tr: 'İçe aktarmalar', en: 'Imports' },
  file: { tr: 'Dosya', en: 'File' },
  date: { tr: 'Tarih', en: 'Date' },
} satisfies Record<string, Localized>;
