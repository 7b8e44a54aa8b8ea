/** The audit events that a restore repeats. Of those that set the same state of a subject, only the last counts. */
export const JOURNALED_EVENTS = {
  'privacy.erased': null,
  'tenant.deleted': null,
  'api_key.revoked': null,
  'user.deactivated': 'access',
  'user.reactivated': 'access',
  'user.recovered': 'access',
  'user.role_changed': 'role',
  'user.limit_changed': 'limit',
  'api_key.limit_changed': 'limit',
  'privacy.hold_placed': 'hold',
  'privacy.hold_lifted': 'hold',
  'privacy.retention_changed': 'retention',
  'field.updated': 'sensitive',
} as const;

/** An audit event without its actor and details. Its facts hold only ids, counts, flags and the names of roles and places. */
export interface JournalEntry {
  readonly id: string;
  readonly tenantId: string;
  readonly type: keyof typeof JOURNALED_EVENTS;
  /** The municipality itself, for an event that has no subject. */
  readonly subjectId: string;
  readonly facts: Record<string, unknown>;
  readonly at: string;
}

/** The entries that the restored trail lacks, oldest first, without those that a later act overrides. */
export function entriesToRepeat(
  journaled: readonly JournalEntry[],
  restored: readonly JournalEntry[],
): JournalEntry[] {
  const order = ({ at, id }: JournalEntry): string => at + id;
  const latest = new Map<string, JournalEntry>();
  for (const entry of [...restored, ...journaled].sort((a, b) => (order(a) < order(b) ? -1 : 1))) {
    const key = `${entry.subjectId} ${JOURNALED_EVENTS[entry.type] ?? entry.id}`;
    latest.delete(key);
    latest.set(key, entry);
  }
  const restoredIds = new Set(restored.map(({ id }) => id));
  return [...latest.values()].filter(({ id }) => !restoredIds.has(id));
}
