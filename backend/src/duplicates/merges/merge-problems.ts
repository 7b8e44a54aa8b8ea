import type { Localized } from '@kutuk/locale/language';
import { Problem } from '../../platform/http/problem.js';

export function recordGone(citizenId: string): Problem {
  const text = {
    tr: 'Kayıtlardan biri bu arada silinmiş ya da başka bir kayıtla birleştirilmiş. Hiçbir şey değişmedi.',
    en: 'One of the records has been deleted or merged meanwhile. Nothing was changed.',
  };
  return new Problem(409, 'record_gone', text, { extra: { citizenId } });
}

export function onLegalHold(): Problem {
  return new Problem(409, 'legal_hold', {
    tr: 'Kaldırılacak kayıt yasal saklama altında. Tutulacak kayıt olarak onu seçin.',
    en: 'The record to remove is on legal hold. Choose it as the one to keep.',
  });
}

export function alreadyUndone(): Problem {
  return new Problem(409, 'already_undone', {
    tr: 'Bu birleştirme daha önce geri alınmış.',
    en: 'This merge has already been undone.',
  });
}

const OBSTACLES = {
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

export function undoBlocked(obstacle: keyof typeof OBSTACLES, citizenId: string): Problem {
  const text = {
    tr: `Birleştirme geri alınamadı, hiçbir şey değişmedi. ${OBSTACLES[obstacle].tr}`,
    en: `The merge was not undone, and nothing was changed. ${OBSTACLES[obstacle].en}`,
  };
  return new Problem(409, 'undo_blocked', text, { extra: { obstacle, citizenId } });
}
