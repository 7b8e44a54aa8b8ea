import type { Localized } from '@kutuk/locale/language';
import { Problem } from '../platform/http/problem.js';

export const LABELS = {
  name: { tr: 'Belediyenin adı', en: 'The municipality’s name' },
  credits: { tr: 'Başlangıç kredisi', en: 'The starting credit' },
  aiMode: { tr: 'Yapay zekâ kullanımı', en: 'The use of the model' },
  admin: { tr: 'Yönetici', en: 'The admin' },
  status: { tr: 'Durum', en: 'The status' },
  requiresTotp: { tr: 'İki adımlı doğrulama zorunluluğu', en: 'The choice to require two-step sign-in' },
} as const satisfies Record<string, Localized>;

export const NAME_MISMATCH: Localized = {
  tr: 'Belediyenin adıyla aynı olmalıdır',
  en: 'Must be the municipality’s name',
};

export function hasLegalHold(): Problem {
  return new Problem(409, 'legal_hold', {
    tr: 'Bu belediyede silinmeye karşı korunan kayıt var. Önce yöneticisi korumayı kaldırmalıdır.',
    en: 'This municipality has a record under legal hold. Its admin must lift the hold first.',
  });
}
