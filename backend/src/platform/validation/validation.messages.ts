import { formatNumber, type Localized } from '@kutuk/locale/language';

/** Makes a sentence about a field from the field's label. */
export type FieldMessage = (label: Localized) => Localized;

/** The two texts are what follows the label. */
export function afterLabel(tr: string, en: string): FieldMessage {
  return (label) => ({ tr: `${label.tr} ${tr}`, en: `${label.en} ${en}` });
}

/** The two texts hold `#` where the number goes. */
function withNumber(tr: string, en: string): (value: number) => FieldMessage {
  return (value) =>
    afterLabel(tr.replace('#', formatNumber(value, 'tr')), en.replace('#', formatNumber(value, 'en')));
}

export const MESSAGES = {
  required: afterLabel('boş bırakılamaz', 'cannot be empty'),
  text: afterLabel('metin olmalı', 'must be text'),
  minLength: withNumber('en az # karakter olmalı', 'must have at least # characters'),
  maxLength: withNumber('en çok # karakter olabilir', 'can have at most # characters'),
  number: afterLabel('sayı olmalı', 'must be a number'),
  integer: afterLabel('tam sayı olmalı', 'must be a whole number'),
  min: withNumber('en az # olmalı', 'must be at least #'),
  max: withNumber('en çok # olabilir', 'can be at most #'),
  boolean: afterLabel('evet (true) ya da hayır (false) olmalı', 'must be yes (true) or no (false)'),
  day: afterLabel(
    'GG.AA.YYYY biçiminde olmalı ve takvimde bulunmalı (API için YYYY-AA-GG)',
    'must be a real day, written as DD.MM.YYYY (YYYY-MM-DD in the API)',
  ),
  id: afterLabel('için gönderilen kimlik geçersiz', 'is not a valid id'),
  oneOf: (values: readonly unknown[]) =>
    afterLabel(`şunlardan biri olmalı: ${values.join(', ')}`, `must be one of these: ${values.join(', ')}`),
  list: afterLabel('liste olarak gönderilmeli', 'must be sent as a list'),
  minItems: withNumber('için en az # seçim yapılmalı', 'needs a list of at least #'),
  maxItems: withNumber('için en çok # seçim yapılabilir', 'takes a list of at most #'),
  repeated: afterLabel('içinde aynı seçim iki kez yer alamaz', 'cannot hold the same choice twice'),
  object: afterLabel('alanları ve değerleriyle birlikte gönderilmeli', 'must be sent as named values'),
  json: afterLabel('geçerli bir JSON değil', 'is not valid JSON'),
  malformed: afterLabel('anlaşılamayan bir bölüm içeriyor', 'has a part that cannot be understood'),
} as const;

export const LABELS = {
  request: { tr: 'İstek', en: 'The request' },
  name: { tr: 'Ad', en: 'The name' },
  version: { tr: 'Kaydın sürümü', en: 'The version' },
  purpose: { tr: 'Gerekçe', en: 'The reason' },
  format: { tr: 'Dosya biçimi', en: 'The file format' },
  limit: { tr: 'Sayfadaki satır sayısı', en: 'The page size' },
  cursor: { tr: 'Sayfa imleci', en: 'The cursor' },
} as const satisfies Record<string, Localized>;

export const TOO_DEEP: Localized = {
  tr: 'İstek çok fazla iç içe geçmiş.',
  en: 'The request is nested too deeply.',
};

export const FOREIGN_CURSOR: Localized = {
  tr: 'Sayfa imleci bu listeye ait değil. İlk sayfadan başlayın.',
  en: 'The cursor does not belong to this list. Start from the first page.',
};

export function unknownFields(names: readonly string[]): Localized {
  return { tr: `Tanınmayan alan: ${names.join(', ')}`, en: `Unknown field: ${names.join(', ')}` };
}
