import { AnomalySummary } from '../../api/models/anomaly-summary';
import { DuplicateSummary } from '../../api/models/duplicate-summary';
import { OpenRequests } from '../../api/models/open-requests';

/** How one kind of work stands: a text under `dashboard.work`, with its values. */
export interface Work {
  text: string;
  values?: Record<string, unknown>;
  /** `done` only when it is known that nothing is left. */
  state: 'open' | 'urgent' | 'unknown' | 'done';
}

export function duplicateWork({ likely, possible, scan }: DuplicateSummary): Work {
  const count = likely + possible;
  if (count > 0) return { text: 'duplicates', values: { count }, state: 'open' };
  if (scan?.status === 'done') return { text: 'noDuplicates', state: 'done' };
  return { text: scan?.status === 'running' ? 'scanning' : 'unscanned', state: 'unknown' };
}

export function problemWork({ affected }: AnomalySummary): Work {
  return affected > 0
    ? { text: 'problems', values: { count: affected }, state: 'open' }
    : { text: 'noProblems', state: 'done' };
}

export function requestWork(
  { open, overdue, firstDueOn }: OpenRequests,
  format: (day: string) => string,
): Work {
  if (!firstDueOn) return { text: 'noRequests', state: 'done' };
  return overdue > 0
    ? { text: 'overdueRequests', values: { count: open, overdue }, state: 'urgent' }
    : { text: 'requests', values: { count: open, day: format(firstDueOn) }, state: 'open' };
}

export function listWork({ left, members }: { left: number; members: number }): Work {
  return { text: 'list', values: { left, members }, state: 'open' };
}
