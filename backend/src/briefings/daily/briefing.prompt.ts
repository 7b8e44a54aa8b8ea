import { definePrompt, verbatim } from '../../ai/index.js';
import { inventsNoNumber } from '../number-check.js';
import { LANGUAGE_NAMES, PROSE_RULES, proseSchema } from '../wording.js';
import type { BriefingFacts } from './briefing-facts.js';

const hasThreeOrFourSentences = (text: string): boolean =>
  [3, 4].includes(text.split(/[.!?]\s+(?=[\p{Lu}\d])/u).length);

export const BRIEFING = definePrompt<BriefingFacts, string>({
  id: 'briefing',
  version: 1,
  lock: { 1: '7d196ce57c91' },
  label: { tr: 'Günlük özet', en: 'Daily briefing' },
  credits: 1,
  maxTokens: 600,
  system: `You write the briefing on the dashboard of a municipality's resident register, for the clerks who keep it. \
Write three or four sentences: how the register stands, then what to do today, the most pressing thing first. The \
problems are listed in the order in which to fix them. Pairs of duplicates are reviewed and merged by a clerk. An empty \
register needs its first import. The quality score runs from 0 to 100.

${PROSE_RULES}`,
  render: (facts) => verbatim({ ...facts, language: LANGUAGE_NAMES[facts.language] }),
  output: proseSchema,
  check: (text, facts) => inventsNoNumber(text, [facts, 100], facts.language),
  golden: [
    {
      name: 'names the worst problem and the duplicates, in Turkish',
      input: {
        language: 'tr',
        records: 24_310,
        recordsWithProblems: 655,
        qualityScore: 98.4,
        problems: [
          {
            label: 'Geçersiz kimlik numarası',
            severity: 'high',
            records: 48,
            advice: 'Kimlik belgesiyle karşılaştırın.',
          },
          { label: 'Cinsiyet eksik', severity: 'low', records: 611, advice: 'Cinsiyeti seçin.' },
        ],
        addedThisMonth: 130,
        likelyDuplicatePairs: 73,
        possibleDuplicatePairs: 19,
      },
      accepts: (text) =>
        hasThreeOrFourSentences(text) && ['48', '73', 'kimlik'].every((part) => text.includes(part)),
    },
    {
      name: 'makes up no work in a clean register',
      input: {
        language: 'en',
        records: 950,
        recordsWithProblems: 0,
        qualityScore: 100,
        problems: [],
        addedThisMonth: 12,
        likelyDuplicatePairs: 0,
        possibleDuplicatePairs: 0,
      },
      accepts: (text) => hasThreeOrFourSentences(text) && text.includes('950') && /\bno\b/i.test(text),
    },
  ],
});
