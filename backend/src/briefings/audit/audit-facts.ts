import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import { AUDIT_TEXTS } from '../briefings.messages.js';
import { sentences } from '../wording.js';
import type { PatternKind } from './patterns.js';

/** A member of staff or an API key by name, or else a description such as "The system". */
export interface ActorFacts {
  name: string;
  isStaff: boolean;
}

export interface PatternFacts {
  kind: PatternKind;
  actor: ActorFacts;
  action: string;
  /** The member of staff to whom it was done. */
  account: string | null;
  times: number;
  lastAt: string;
}

/** Holds nothing about a resident, no network address and no text that a user typed. */
export interface AuditFacts {
  language: Language;
  days: number;
  eventCount: number;
  staffCount: number;
  unusual: PatternFacts[];
  latest: { at: string; actor: ActorFacts; action: string }[];
}

const MOMENT = { timeZone: REGISTER_TIME_ZONE, dateStyle: 'short', timeStyle: 'short' } as const;
const MOMENT_FORMATS = {
  tr: new Intl.DateTimeFormat('tr-TR', MOMENT),
  en: new Intl.DateTimeFormat('en-GB', MOMENT),
};

export function formatMoment(moment: Date, language: Language): string {
  return MOMENT_FORMATS[language].format(moment);
}

function describePattern(
  { kind, actor, action, account, times, lastAt }: PatternFacts,
  language: Language,
): string {
  if (kind === 'failed_sign_ins' && account)
    return AUDIT_TEXTS.failedSignIns(account, times, lastAt)[language];
  const details = [
    account && account !== actor.name && account,
    times > 1 ? AUDIT_TEXTS.repeated(times, lastAt)[language] : lastAt,
  ];
  return `${actor.name} ${action} (${details.filter(Boolean).join('; ')}).`;
}

const PATTERNS_IN_TEMPLATE = 5;

export function describeEvents({ language, days, eventCount, staffCount, unusual }: AuditFacts): string {
  return sentences(
    AUDIT_TEXTS.totals(days, eventCount, staffCount)[language],
    (unusual.length === 0 ? AUDIT_TEXTS.nothingUnusual : AUDIT_TEXTS.unusual)[language],
    ...unusual.slice(0, PATTERNS_IN_TEMPLATE).map((pattern) => describePattern(pattern, language)),
    unusual.length > PATTERNS_IN_TEMPLATE && AUDIT_TEXTS.more[language],
  );
}
