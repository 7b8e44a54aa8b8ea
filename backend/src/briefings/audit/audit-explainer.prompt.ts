import { type Content, definePrompt, personal, verbatim } from '../../ai/index.js';
import { inventsNoNumber } from '../number-check.js';
import { LANGUAGE_NAMES, PROSE_RULES, proseSchema } from '../wording.js';
import type { AuditFacts, ActorFacts } from './audit-facts.js';

const shown = ({ name, isStaff }: ActorFacts): Content => (isStaff ? personal('USER', name) : name);

const CLERK: ActorFacts = { name: 'Selin Acar', isStaff: true };

export const AUDIT_EXPLAINER = definePrompt<AuditFacts, string>({
  id: 'audit-explainer',
  version: 1,
  lock: { 1: '9ccf4018912a' },
  label: { tr: 'Denetim kaydı açıklaması', en: 'Audit explainer' },
  credits: 1,
  maxTokens: 700,
  system: `You explain the recent audit trail of a municipality's resident register to its administrator, in two to \
five sentences. "unusual" lists what code has found worth attention, the most worrying first: tell those, and what the \
administrator could check. If it is empty, say that nothing stands out. "latest" is only a sample of the events, so do \
not count from it. State what happened, and accuse nobody. A member of staff may appear as a placeholder of the kind USER.

${PROSE_RULES}`,
  render: ({ language, unusual, latest, ...counts }) =>
    verbatim({
      language: LANGUAGE_NAMES[language],
      ...counts,
      unusual: unusual.map((pattern) => ({
        ...pattern,
        actor: shown(pattern.actor),
        account: personal('USER', pattern.account),
      })),
      latest: latest.map((event) => ({ ...event, actor: shown(event.actor) })),
    }),
  output: proseSchema,
  check: (text, facts) => inventsNoNumber(text, facts, facts.language),
  golden: [
    {
      name: 'tells of failed sign-ins, and whose account it was',
      input: {
        language: 'en',
        days: 7,
        eventCount: 412,
        staffCount: 4,
        unusual: [
          {
            kind: 'failed_sign_ins',
            actor: { name: 'Someone not signed in', isStaff: false },
            action: 'failed to sign in',
            account: CLERK.name,
            times: 9,
            lastAt: '12/03/2026, 02:14',
          },
        ],
        latest: [{ at: '12/03/2026, 09:30', actor: CLERK, action: 'viewed a record' }],
      },
      accepts: (text) => text.includes(CLERK.name) && /\b9\b/.test(text),
    },
    {
      name: 'raises no alarm on a quiet week, in Turkish',
      input: {
        language: 'tr',
        days: 7,
        eventCount: 58,
        staffCount: 1,
        unusual: [],
        latest: [{ at: '12.03.2026 09:30', actor: CLERK, action: 'bir kaydı düzenledi' }],
      },
      accepts: (text) => /yok|bulunma|görülme|edilme|rastlanma/.test(text),
    },
  ],
});
