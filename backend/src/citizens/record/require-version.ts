import { Problem } from '../../platform/http/problem.js';

/** Refuses a change that was made to an older version than the stored one. */
export function requireVersion(stored: { version: number }, expected: number | undefined): void {
  if (expected === undefined || stored.version === expected) return;
  const text = {
    tr: 'Siz açtıktan sonra bu kayıt değiştirildi. Güncel halini görüp yeniden deneyin.',
    en: 'This record was changed after you opened it. Look at it again, then retry.',
  };
  throw new Problem(409, 'stale_version', text, { extra: { currentVersion: stored.version } });
}
