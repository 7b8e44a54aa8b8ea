import type { Localized } from '@kutuk/locale/language';
import { afterLabel } from '../platform/validation/index.js';

export const LABELS = {
  verdict: { tr: 'Benzerlik derecesi', en: 'The verdict' },
  values: { tr: 'Kayıt bilgileri', en: 'The record’s values' },
  editedRecord: { tr: 'Düzenlenen kayıt', en: 'The record that is being edited' },
  keptRecord: { tr: 'Tutulacak kayıt', en: 'The record to keep' },
  removedRecord: { tr: 'Kaldırılacak kayıt', en: 'The record to remove' },
  take: { tr: 'Aktarılacak alan', en: 'The field to copy' },
  pairs: { tr: 'Birleştirilecek çiftler', en: 'The choice of pairs' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  unknownMask: {
    tr: 'Yıldızla gizlenmiş numara iki kayıttan hiçbirine ait değil',
    en: 'The masked number belongs to neither record',
  },
  sameRecord: {
    tr: 'Bir kayıt kendisiyle birleştirilemez',
    en: 'A record cannot be merged with itself',
  },
  recordGone: {
    tr: 'Kayıtlardan biri bu arada silinmiş ya da başka bir kayıtla birleştirilmiş. Hiçbir şey değişmedi.',
    en: 'One of the records has been deleted or merged meanwhile. Nothing was changed.',
  },
  legalHold: {
    tr: 'Kaldırılacak kayıt silinmeye karşı korunuyor. Tutulacak kayıt olarak onu seçin.',
    en: 'The record to remove is on legal hold. Choose it as the one to keep.',
  },
  batchOutsideArea: {
    tr: 'Bu toplu birleştirmede yetki alanınızın dışındaki kayıtlar da var. Birleştirmeleri tek tek geri alın ya da bir yöneticiye başvurun.',
    en: 'This bulk merge also has records outside your area. Undo its merges one by one, or ask an admin.',
  },
  alreadyUndone: {
    tr: 'Bu birleştirme daha önce geri alınmış.',
    en: 'This merge has already been undone.',
  },
} as const satisfies Record<string, Localized>;

const UNDO_OBSTACLES = {
  edited: {
    tr: 'Tutulan kayıt birleştirmeden sonra değiştirilmiş; geri almak bu değişiklikleri silerdi.',
    en: 'The kept record was changed after the merge, and an undo would lose those changes.',
  },
  merged: {
    tr: 'Tutulan kayıt daha sonra başka bir kayıtla birleştirilmiş. Önce o birleştirmeyi geri alın.',
    en: 'The kept record has been merged again since. Undo that merge first.',
  },
  deleted: {
    tr: 'Tutulan kayıt birleştirmeden sonra silinmiş.',
    en: 'The kept record was deleted after the merge.',
  },
  numberInUse: {
    tr: 'Geri gelecek T.C. kimlik numarası artık başka bir kayıtta kullanılıyor.',
    en: 'An identity number that the undo would bring back is now on another record.',
  },
} satisfies Record<string, Localized>;

export type UndoObstacle = keyof typeof UNDO_OBSTACLES;

export function undoBlockedMessage(obstacle: UndoObstacle): Localized {
  return {
    tr: `Birleştirme geri alınamadı, hiçbir şey değişmedi. ${UNDO_OBSTACLES[obstacle].tr}`,
    en: `The merge was not undone, and nothing was changed. ${UNDO_OBSTACLES[obstacle].en}`,
  };
}

/** Why the rules suggest keeping one record of a pair. */
export const KEEP_REASONS = {
  validNumber: {
    tr: 'Geçerli T.C. kimlik numarası yalnızca bu kayıtta olduğu için bu kaydın tutulması önerilir.',
    en: 'This record should be kept because it alone has a valid identity number.',
  },
  fuller: {
    tr: 'Daha çok alanı dolu olduğu için bu kaydın tutulması önerilir.',
    en: 'This record should be kept because more of its fields are filled.',
  },
  older: {
    tr: 'İki kayıt aynı ölçüde dolu olduğundan, kütüğe önce girilen bu kaydın tutulması önerilir.',
    en: 'The two records are equally complete, so this one should be kept: it was entered first.',
  },
} as const satisfies Record<string, Localized>;

export const ACCESS_FILE = {
  title: { tr: 'Mükerrer kayıt işlemleri', en: 'Duplicate handling' },
  what: { tr: 'İşlem', en: 'What' },
  when: { tr: 'Tarih', en: 'When' },
  suspected: {
    tr: 'Olası mükerrer kayıt olarak inceleme bekliyor',
    en: 'Waiting for review as a possible duplicate',
  },
  dismissed: {
    tr: 'Benzer bir kayıttan farklı kişi olduğuna karar verildi',
    en: 'Found to be another person than a similar record',
  },
  merged: { tr: 'Mükerrer kayıtla birleştirildi', en: 'Merged with a duplicate' },
  undone: { tr: 'Birleştirildi, sonra geri alındı', en: 'Merged, and later undone' },
};

export const NOT_A_FIELD = afterLabel('içinde bilinmeyen bir alan var', 'names a field that does not exist');
