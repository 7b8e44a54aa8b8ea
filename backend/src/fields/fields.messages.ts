import type { Localized } from '@kutuk/locale/language';
import { MAX_CHOICES, MAX_OWN_FIELDS } from '../catalogue/index.js';
import { afterLabel, MAX_NAME_LENGTH } from '../platform/validation/index.js';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  label: { tr: 'Alanın adı', en: 'The field’s name' },
  type: { tr: 'Alanın türü', en: 'The field’s type' },
  choice: { tr: 'Seçenek', en: 'The choice' },
  choices: { tr: 'Seçenekler', en: 'The choices' },
  sensitive: { tr: 'Hassas bilgi işareti', en: 'The mark for sensitive data' },
  extraColumn: { tr: 'Ek bilgi sütunu', en: 'The extra column' },
  fields: { tr: 'Alanlar', en: 'The fields' },
  includeRetired: { tr: 'Kaldırılan alanları gösterme seçimi', en: 'The option to list retired fields' },
} as const satisfies Record<string, Localized>;

export const KIND_LABELS = {
  fromExtra: { tr: 'Ek bilgiyi alana dönüştürme', en: 'Extra column turned into a field' },
  typeChange: { tr: 'Alan türünü değiştirme', en: 'Change of a field’s type' },
} as const satisfies Record<string, Localized>;

/** What a yes or a no becomes when its field is changed to text or to choices. */
export const YES_NO = {
  yes: { tr: 'Evet', en: 'Yes' },
  no: { tr: 'Hayır', en: 'No' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  unknownExtraColumn: {
    tr: 'Hiçbir kaydın ek bilgilerinde bu adda bir sütun yok',
    en: 'No record has an extra column of this name',
  },
  hasThisType: { tr: 'Alan zaten bu türde', en: 'The field has this type already' },
  typeChangeRunning: {
    tr: 'Bu alanın türü şu anda değiştiriliyor. Bitmesini bekleyin.',
    en: 'This field’s type is being changed. Wait until that has finished.',
  },
  typeChangedSince: {
    tr: 'Alanın türü bu işlemden sonra değiştirildi. Önce o değişikliği geri alın.',
    en: 'The field’s type has been changed since. Undo that change first.',
  },
  builtIn: {
    tr: 'Bu alan Kütük’ün hazır alanlarındandır ve değiştirilemez.',
    en: 'This field is built in, and cannot be changed.',
  },
  tooManyFields: {
    tr: `Kullanımda en çok ${MAX_OWN_FIELDS} ek alan olabilir. Önce gerekmeyen bir alanı kullanımdan kaldırın.`,
    en: `At most ${MAX_OWN_FIELDS} own fields can be in use. First retire one that is no longer needed.`,
  },
  hasNoChoices: {
    tr: 'Yalnızca tek seçimli ve çok seçimli alanların seçenekleri olur',
    en: 'Only a field of one choice or of several choices has choices',
  },
  unknownField: { tr: 'Böyle bir ek alan yok', en: 'There is no such own field' },
  unknownChoice: { tr: 'Bu alanda böyle bir seçenek yok', en: 'The field has no such choice' },
  nothingToJoin: {
    tr: 'Birleştirmek için en az iki farklı seçenek gerekir',
    en: 'Joining needs at least two different choices',
  },
  labelInUse: (label: string): Localized => ({
    tr: `“${label}” adında bir alan zaten var. Başka bir ad seçin.`,
    en: `There is already a field named “${label}”. Choose another name.`,
  }),
  labelOfRetired: (label: string): Localized => ({
    tr: `“${label}” adında, kullanımdan kaldırılmış bir alan var. Bir yönetici onu yeniden kullanıma alabilir; ya da başka bir ad seçin.`,
    en: `A retired field is named “${label}”. An admin can restore it, or you can choose another name.`,
  }),
  choiceInUse: (label: string): Localized => ({
    tr: `“${label}” adında bir seçenek zaten var. İkisi aynı şeyse onları birleştirin.`,
    en: `There is already a choice named “${label}”. If the two mean the same, join them.`,
  }),
  tooManyChoices: (label: string): Localized => ({
    tr: `“${label}” alanında en çok ${MAX_CHOICES} seçenek olabilir. Seçenekleri birleştirin ya da metin alanı kullanın.`,
    en: `“${label}” can have at most ${MAX_CHOICES} choices. Join some of them, or use a text field.`,
  }),
} as const;

export const CHOICE_LABEL_RULE = afterLabel(
  `1 ile ${MAX_NAME_LENGTH} karakter arasında metinler olmalı`,
  `must be texts of 1 to ${MAX_NAME_LENGTH} characters`,
);
