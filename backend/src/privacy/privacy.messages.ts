import type { Localized } from '@kutuk/locale/language';

export const LABELS = {
  confirm: { tr: 'Onay', en: 'Confirmation' },
  otherRecords: { tr: 'Diğer kayıtlar', en: 'Other records' },
  mentions: { tr: 'Anıldığı yerler', en: 'Mentions' },
  format: { tr: 'Biçim', en: 'Format' },
  state: { tr: 'Durum', en: 'State' },
  applicant: { tr: 'Başvuran', en: 'Applicant' },
  resident: { tr: 'Sakin', en: 'Resident' },
  receivedOn: { tr: 'Başvuru tarihi', en: 'Received' },
  kind: { tr: 'Konu', en: 'Kind' },
  description: { tr: 'Açıklama', en: 'Description' },
  outcome: { tr: 'Sonuç', en: 'Outcome' },
  reasons: { tr: 'Gerekçe', en: 'Reasons' },
  bin: { tr: 'Çöp kutusu süresi', en: 'Bin period' },
  chats: { tr: 'Sohbet süresi', en: 'Chat period' },
  uploads: { tr: 'Yüklenen dosya süresi', en: 'Upload period' },
  logs: { tr: 'İşlem ayrıntılarının süresi', en: 'Log period' },
} satisfies Record<string, Localized>;

export const PROBLEMS = {
  legalHold: {
    tr: 'Bu kişinin verileri silinmeye karşı korunuyor. Önce korumayı kaldırın.',
    en: 'This person is under legal hold, so their data cannot be erased. Lift the hold first.',
  },
  stalePreview: {
    tr: 'İşaretlenen metinlerden biri değişmiş veya bu kişinin önizlemesinde yok. Hiçbir şey silinmedi; önizlemeyi yeniden açın.',
    en: 'A ticked text has changed, or is not in this person’s preview. Nothing was erased; open the preview again.',
  },
  notListed: {
    tr: 'Yalnızca önizlemede listelenen kayıtlar birlikte silinebilir',
    en: 'Only records that the preview lists can be erased in the same step',
  },
  notConfirmed: { tr: 'Kalıcı silme onaylanmalıdır', en: 'The erasure must be confirmed' },
  notRecent: {
    tr: 'Başvuru tarihi bugün veya yakın geçmişte olmalıdır',
    en: 'Must be today or in the recent past',
  },
  noReasons: { tr: 'Ret için gerekçe yazılmalıdır', en: 'A refusal needs its reasons' },
  requestOpen: {
    tr: 'Cevap yazısı için önce başvuruyu sonuçlandırın.',
    en: 'Close the request before writing its reply.',
  },
  requestClosed: { tr: 'Bu başvuru zaten sonuçlandırılmış.', en: 'This request is closed already.' },
  exportRunning: {
    tr: 'Süren dışa aktarmanın bitmesini bekleyin.',
    en: 'Wait for the running export to end.',
  },
} satisfies Record<string, Localized>;

export const HOLDER_TITLES = {
  auditDetails: { tr: 'Denetim kaydı ayrıntıları', en: 'Audit details' },
  requests: { tr: 'Başvurular', en: 'Requests' },
} satisfies Record<string, Localized>;

export const REQUEST_VALUES = {
  access: { tr: 'Bilgi talebi', en: 'Access' },
  correction: { tr: 'Düzeltme', en: 'Correction' },
  erasure: { tr: 'Silme', en: 'Erasure' },
  objection: { tr: 'İtiraz', en: 'Objection' },
  other: { tr: 'Diğer', en: 'Other' },
  fulfilled: { tr: 'Yerine getirildi', en: 'Fulfilled' },
  partly: { tr: 'Kısmen yerine getirildi', en: 'Partly fulfilled' },
  refused: { tr: 'Reddedildi', en: 'Refused' },
} satisfies Record<string, Localized>;

export const ACCESS_PAGE = {
  title: { tr: 'Kişisel veri dökümü', en: 'Personal data access file' },
  record: { tr: 'Kayıt', en: 'Record' },
  history: { tr: 'Kaynak ve değişiklikler', en: 'Origin and changes' },
  notes: { tr: 'Notlar', en: 'Notes' },
  events: { tr: 'Kayda ne zaman, neden bakıldı', en: 'When and why the record was looked at' },
  field: { tr: 'Alan', en: 'Field' },
  value: { tr: 'Değer', en: 'Value' },
  time: { tr: 'Zaman', en: 'Time' },
  action: { tr: 'İşlem', en: 'Action' },
  purpose: { tr: 'Amaç', en: 'Purpose' },
  before: { tr: 'Önce', en: 'Before' },
  after: { tr: 'Sonra', en: 'After' },
  staff: { tr: 'Personel', en: 'Staff' },
  true: { tr: 'Evet', en: 'Yes' },
  false: { tr: 'Hayır', en: 'No' },
  formerValue: { tr: 'türü değişmeden önce', en: 'before its type changed' },
  unreadable: { tr: 'okunamayan metin', en: 'unreadable text' },
  create: { tr: 'Elle girildi', en: 'Entered by hand' },
  import: { tr: 'Dosyadan alındı', en: 'Imported from a file' },
  edit: { tr: 'Düzenlendi', en: 'Edited' },
  fix: { tr: 'Toplu düzeltildi', en: 'Fixed in bulk' },
  merge: { tr: 'Birleştirildi', en: 'Merged' },
  delete: { tr: 'Çöp kutusuna taşındı', en: 'Moved to the bin' },
  restore: { tr: 'Geri yüklendi', en: 'Restored' },
  undo: { tr: 'Geri alındı', en: 'Undone' },
} satisfies Record<string, Localized>;

export const RESTORED_HOLD_REASON: Localized = {
  tr: 'Yedekten geri yüklemeden sonra yeniden korumaya alındı. Gerekçeyi yeniden yazın.',
  en: 'Placed again after a restore from a backup. Enter the reason again.',
};
