import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import { formatNumber, type Language } from '@kutuk/locale/language';
import { counted, sentences } from '../wording.js';
import type { PatternKind } from './patterns.js';

/** A member of staff or an API key by name, or else a description such as "The system". */
export interface Who {
  name: string;
  isStaff: boolean;
}

export interface PatternFacts {
  kind: PatternKind;
  actor: Who;
  action: string;
  /** The member of staff to whom it was done. */
  account: string | null;
  times: number;
  lastAt: string;
}

/** No resident, address or typed value is among these. */
export interface AuditFacts {
  language: Language;
  days: number;
  eventCount: number;
  staffCount: number;
  unusual: PatternFacts[];
  latest: { at: string; actor: Who; action: string }[];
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
  const count = formatNumber(times, language);
  if (kind === 'failed_sign_ins' && account) {
    return {
      tr: `${account} hesabında ${count} başarısız oturum açma denemesi oldu (son: ${lastAt}); kendisi değilse parolasını yeniletin.`,
      en: `There were ${count} failed sign-ins to the account of ${account} (last: ${lastAt}); if they were someone else’s, have the password changed.`,
    }[language];
  }
  const details = [
    account && account !== actor.name && account,
    times > 1
      ? { tr: `${count} kez, son: ${lastAt}`, en: `${count} times, last: ${lastAt}` }[language]
      : lastAt,
  ];
  return `${actor.name} ${action} (${details.filter(Boolean).join('; ')}).`;
}

const PATTERNS_IN_TEMPLATE = 5;

export function describeEvents({ language, days, eventCount, staffCount, unusual }: AuditFacts): string {
  const more = unusual.length - PATTERNS_IN_TEMPLATE;
  return sentences(
    {
      tr: `Son ${days} günde ${formatNumber(eventCount, 'tr')} işlem kaydedildi; işlem yapan personel sayısı ${staffCount}.`,
      en: `The last ${days} days saw ${counted(eventCount, 'event')}, with ${counted(staffCount, 'member')} of staff at work.`,
    }[language],
    unusual.length === 0
      ? { tr: 'Olağan dışı bir hareket görülmedi.', en: 'Nothing unusual stands out.' }[language]
      : { tr: 'Dikkat çekenler (Türkiye saatiyle):', en: 'Worth a look (Türkiye time):' }[language],
    ...unusual.slice(0, PATTERNS_IN_TEMPLATE).map((pattern) => describePattern(pattern, language)),
    more > 0 &&
      {
        tr: 'Dikkat çeken başka işlemler de var; listeyi inceleyin.',
        en: 'More stands out; look through the list.',
      }[language],
  );
}
