import { Problem } from '../../platform/http/problem.js';
import { MESSAGES } from '../citizens.messages.js';

/** Refuses a change that was made to an older version than the stored one. */
export function requireVersion(stored: { version: number }, expected: number | undefined): void {
  if (expected === undefined || stored.version === expected) return;
  throw new Problem(409, 'stale_version', MESSAGES.staleVersion, {
    extra: { currentVersion: stored.version },
  });
}
