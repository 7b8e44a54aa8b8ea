import type { EventType } from '../../audit/index.js';

/** The most worrying come first. */
const PATTERN_KINDS = [
  'reused_token',
  'failed_sign_ins',
  'permission_change',
  'many_reveals',
  'many_deletions',
  'bulk_operation',
] as const;
export type PatternKind = (typeof PATTERN_KINDS)[number];

interface Rule {
  readonly kind: PatternKind;
  /** The pattern is reported once one actor has this many such events in a day. */
  readonly atLeast: number;
}

const PERMISSION_CHANGE: Rule = { kind: 'permission_change', atLeast: 1 };

const RULES: Readonly<Record<string, Rule>> = {
  'auth.token_reused': { kind: 'reused_token', atLeast: 1 },
  'auth.sign_in_failed': { kind: 'failed_sign_ins', atLeast: 3 },
  'user.role_changed': PERMISSION_CHANGE,
  'user.deactivated': PERMISSION_CHANGE,
  'user.reactivated': PERMISSION_CHANGE,
  'user.recovered': PERMISSION_CHANGE,
  'user.totp_disabled': PERMISSION_CHANGE,
  'api_key.created': PERMISSION_CHANGE,
  'api_key.revoked': PERMISSION_CHANGE,
  'citizen.revealed': { kind: 'many_reveals', atLeast: 20 },
  'citizen.deleted': { kind: 'many_deletions', atLeast: 20 },
};

export function ruleFor({ name, category }: Pick<EventType, 'name' | 'category'>): Rule | undefined {
  return RULES[name] ?? (category === 'bulk' ? { kind: 'bulk_operation', atLeast: 1 } : undefined);
}

/** The events of one type by one actor, on one account, in one day. */
export interface EventGroup {
  type: EventType;
  count: number;
  last: Date;
}

/** Returns the unusual groups, ordered by their kind and then latest first. */
export function findPatterns<Group extends EventGroup>(
  groups: readonly Group[],
): (Group & { kind: PatternKind })[] {
  return groups
    .flatMap((group) => {
      const rule = ruleFor(group.type);
      return rule && group.count >= rule.atLeast ? [{ ...group, kind: rule.kind }] : [];
    })
    .sort((a, b) => PATTERN_KINDS.indexOf(a.kind) - PATTERN_KINDS.indexOf(b.kind) || +b.last - +a.last);
}
