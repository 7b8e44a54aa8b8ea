import type { Localized } from '@kutuk/locale/language';

export const NOT_FOUND: Localized = {
  tr: 'Aradığınız kayıt bulunamadı.',
  en: 'There is no such record.',
};

export const FORBIDDEN: Localized = {
  tr: 'Bu işlem için yetkiniz yok.',
  en: 'You do not have permission to do this.',
};

export const TOO_LARGE: Localized = {
  tr: 'İstek 1 MB sınırını aşıyor.',
  en: 'The request is over 1 MB.',
};

export const MALFORMED_REQUEST: Localized = {
  tr: 'İstek okunamadı. Adres geçerli, gövde UTF-8 JSON olmalıdır.',
  en: 'The request could not be read. Its path must be well formed, and its body UTF-8 JSON.',
};

export const NUL_IN_TEXT: Localized = {
  tr: 'Metin NUL karakteri içeremez.',
  en: 'Text cannot hold a NUL character.',
};

export const RECORD_BUSY: Localized = {
  tr: 'Bu kayıt şu anda başka bir işlemde kullanılıyor. Hiçbir şey değişmedi; biraz sonra yeniden deneyin.',
  en: 'Other work is using this record. Nothing was changed; try again in a moment.',
};

export const DATABASE_UNAVAILABLE: Localized = {
  tr: 'Veritabanına şu anda ulaşılamıyor. Biraz sonra yeniden deneyin.',
  en: 'The database cannot be reached just now. Try again in a moment.',
};

export const DISK_FULL: Localized = {
  tr: 'Sunucunun diski dolu olduğu için bu işlem yapılamadı. Kayıtlarınız yerinde. İşletmeciye haber verin; yer açılınca yeniden deneyin.',
  en: 'This could not be done, because the server’s disk is full. Your records are safe. Tell the operator, and try again when there is room.',
};

export const JOBS_CANNOT_RUN: Localized = {
  tr: 'Bu süreç iş kuyruğunu kullanamıyor. Nedeni günlüğünde yazar.',
  en: 'This process cannot use the job queue. Its log has the cause.',
};

export const INTERNAL_ERROR: Localized = {
  tr: 'Beklenmeyen bir hata oluştu. Sürerse istek numarasını sistem yöneticisine iletin.',
  en: 'Something went wrong. If it goes on, give the request id to the operator.',
};

export const METRICS_TOKEN_REQUIRED: Localized = {
  tr: 'Ölçümleri okumak için METRICS_TOKEN ayarındaki anahtar gerekir.',
  en: 'Reading the metrics needs the token in METRICS_TOKEN.',
};

export const OUT_OF_RANGE: Localized = {
  tr: 'İstekteki bir sayı ya da tarih, saklanabilecek aralığın dışında.',
  en: 'A number or a day in the request is outside the range that can be stored.',
};

export const TOO_MANY_VALUES: Localized = {
  tr: 'Filtrede çok fazla değer var. Daha az koşulla deneyin.',
  en: 'The filter has too many values. Try fewer conditions.',
};

export function tryAgainIn(seconds: number): Localized {
  return {
    tr: `Çok fazla istek gönderildi. ${seconds} saniye sonra yeniden deneyin.`,
    en: `Too many requests. Try again in ${seconds} seconds.`,
  };
}

export const OUTSIDE_AREA: Localized = {
  tr: 'Kayıt, yetki alanınızın dışında kalıyor. İl, ilçe ve mahalle size açık yerlerden biri olmalı.',
  en: 'The record would lie outside your area. Its province, district and neighbourhood must be among those open to you.',
};

export const NEEDS_NO_LIMIT: Localized = {
  tr: 'Bu işlem kütüğün tamamını ilgilendiriyor; erişimi sınırlı bir hesapla yapılamaz. Bir yöneticiye başvurun.',
  en: 'This concerns the whole register, so an account with limited access cannot do it. Ask an admin.',
};

export const LIMIT_CHANGED: Localized = {
  tr: 'Bir yönetici erişiminizi az önce değiştirdi. Yeniden deneyin.',
  en: 'An admin has just changed your access. Try again.',
};
