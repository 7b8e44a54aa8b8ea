import type { Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  ids: { tr: 'Seçilen kayıtlar', en: 'The selected records' },
  kinds: { tr: 'İşlem türleri', en: 'The kinds' },
  set: { tr: 'Yeni değerler', en: 'The new values' },
} as const satisfies Record<string, Localized>;

export const KIND_LABELS = {
  setValues: { tr: 'Toplu düzenleme', en: 'Bulk edit' },
  moveToBin: { tr: 'Toplu silme', en: 'Bulk delete' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  idsOrFilter: {
    tr: 'Kayıtları ya tek tek (ids) ya da bir filtreyle (filter) seçin; ikisi birlikte kullanılamaz',
    en: 'Select the records either one by one (ids) or with a filter, and not both',
  },
  nothingToSet: { tr: 'Değiştirilecek en az bir alan seçin', en: 'Choose at least one field to change' },
  belongsToOnePerson: {
    tr: 'Bu numara kişiye özeldir; toplu olarak değiştirilemez',
    en: 'This number belongs to one person, so it cannot be changed in bulk',
  },
  nameCannotBeCleared: {
    tr: 'Ad ve soyad toplu olarak silinemez',
    en: 'Names cannot be cleared in bulk',
  },
  extraCannotBeReplaced: {
    tr: 'Ek bilgiler toplu olarak değiştirilemez, çünkü her kaydın diğer ek bilgileri silinirdi. Önce sütunu bir alana dönüştürün',
    en: 'The extra columns cannot be replaced in bulk, because each record would lose its other ones. Turn the column into a field first',
  },
  stillRunning: {
    tr: 'Toplu değişiklik sürüyor. Bittikten sonra geri alabilirsiniz.',
    en: 'The bulk edit is still running. You can undo it once it has finished.',
  },
  requestErased: {
    tr: 'Bu değişiklik, verileri silinen bir kişiden söz ettiği için yapılmadı.',
    en: 'The edit was not made, because it mentioned a person who has been erased.',
  },
  applyFailed: {
    tr: 'Toplu değişiklik bir hata yüzünden tamamlanamadı. Yeniden başlatabilirsiniz.',
    en: 'An error stopped the bulk edit. You can start it again.',
  },
  undoFailed: {
    tr: 'Geri alma bir hata yüzünden tamamlanamadı; değişiklik yerinde duruyor. Yeniden deneyebilirsiniz.',
    en: 'An error stopped the undo, so the edit still stands. You can try again.',
  },
  notRetried: {
    tr: 'Toplu değişiklik başarısız olarak kapatıldı. Kullanıcı yeniden başlatabilir ya da geri alabilir.',
    en: 'The bulk edit was closed as failed. The user can start it again, or undo it.',
  },
} as const satisfies Record<string, Localized>;

export const HOLDER_TITLE: Localized = { tr: 'Bekleyen toplu değişiklikler', en: 'Waiting bulk edits' };
