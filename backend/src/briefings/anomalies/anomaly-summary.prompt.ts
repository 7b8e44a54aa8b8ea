import { definePrompt, verbatim } from '../../ai/index.js';
import { inventsNoNumber } from '../number-check.js';
import { LANGUAGE_NAMES, PROSE_RULES, proseSchema } from '../wording.js';
import type { QualityFacts } from './quality-facts.js';

export const ANOMALY_SUMMARY = definePrompt<QualityFacts, string>({
  id: 'anomaly-summary',
  version: 1,
  lock: { 1: '6a08cd29881f' },
  label: { tr: 'Veri sorunları özeti', en: 'Summary of data problems' },
  credits: 1,
  maxTokens: 600,
  system: `You explain the data problems of a municipality's resident register to a clerk, in two to four sentences. \
Say how many records have a problem, then name the first thing to fix, why it matters and how to go about it. The \
problems are listed in the order in which to fix them. One record can have several, so their counts do not add up. The \
quality score runs from 0 to 100.

${PROSE_RULES}`,
  render: (facts) => verbatim({ ...facts, language: LANGUAGE_NAMES[facts.language] }),
  output: proseSchema,
  check: (text, facts) => inventsNoNumber(text, [facts, 100], facts.language),
  golden: [
    {
      name: 'puts a small severe problem before a large mild one',
      input: {
        language: 'en',
        records: 8200,
        recordsWithProblems: 940,
        qualityScore: 96.1,
        problems: [
          {
            label: 'Invalid identity number',
            severity: 'high',
            records: 37,
            advice: 'Compare it with the card.',
          },
          { label: 'No gender', severity: 'low', records: 911, advice: 'Choose the gender.' },
        ],
      },
      accepts: (text) => text.includes('940') && /\b37\b/.test(text.split('911')[0]!),
    },
    {
      name: 'answers in Turkish',
      input: {
        language: 'tr',
        records: 15_400,
        recordsWithProblems: 212,
        qualityScore: 99.2,
        problems: [
          { label: 'Doğum tarihi eksik', severity: 'low', records: 212, advice: 'Doğum tarihini girin.' },
        ],
      },
      accepts: (text) => text.includes('212') && /doğum tarih/i.test(text),
    },
  ],
});
