import type { Language } from '@kutuk/locale/language';
import { z } from 'zod';
import { definePrompt, onlyInFull, verbatim } from '../../ai/index.js';
import { CITIZEN_FIELDS, type CitizenField } from '../../catalogue/index.js';
import { type Agreement, CONFIDENCES, type Side, SIDES } from '../../duplicates/index.js';
import { inventsNoNumber } from '../number-check.js';
import { LANGUAGE_NAMES } from '../wording.js';

export interface RecordFacts {
  filledFields: number;
  identityNumber: 'valid' | 'invalid' | 'missing';
  /** Without the identity number. Only a model in `full` mode sees them. */
  values: Partial<Record<CitizenField, string>>;
}

export interface PairFacts {
  language: Language;
  verdict: string;
  caution: string | null;
  enteredFirst: Side | 'same';
  changedLast: Side | 'same';
  a: RecordFacts;
  b: RecordFacts;
  /** Fields that are empty in both records are left out. */
  fields: Partial<Record<CitizenField, { comparison: Agreement; rulesChoose: Side }>>;
}

/** The model names a record for each field and never writes a value, so a merged value is always one of the two. */
const adviceSchema = z.strictObject({
  keep: z.enum(SIDES),
  choices: z.array(z.strictObject({ field: z.enum(CITIZEN_FIELDS), from: z.enum(SIDES) })),
  confidence: z.enum(CONFIDENCES),
  reason: z.string().trim().min(1).max(600),
});
export type ModelAdvice = z.output<typeof adviceSchema>;

const SIDE_WITH_VALUE: Partial<Record<Agreement, Side>> = { onlyA: 'a', onlyB: 'b' };

/** Giving up a value for an empty field is right only where the rules do it too, as after a move. */
function losesNothing({ choices }: ModelAdvice, { fields }: PairFacts): boolean {
  return choices.every(({ field, from }) => {
    const facts = fields[field];
    return !facts || from === facts.rulesChoose || from === (SIDE_WITH_VALUE[facts.comparison] ?? from);
  });
}

const shown = ({ values, ...facts }: RecordFacts): object => ({ ...facts, values: onlyInFull(values) });

export const MERGE_ADVICE = definePrompt<PairFacts, ModelAdvice>({
  id: 'merge-advice',
  version: 1,
  lock: { 1: '78120a804b1b' },
  label: { tr: 'Birleştirme önerisi', en: 'Merge advice' },
  credits: 1,
  maxTokens: 900,
  system: `You advise a clerk on merging two records, a and b, that may be one resident of a Turkish municipality. The \
clerk decides. You may see how the fields compare without seeing their values.

Comparisons: equal; spelling (case, accents or abbreviations differ); partial (one is part of the other); typo (one \
letter or digit apart); similar; swapped (day and month, or given and family name); placeholder (1 January stands in for \
a birthday); yearOff; different; onlyA and onlyB (the other record lacks it).

- keep: the record with a valid identity number; else the fuller one; else the one entered first.
- choices: for each field that is not equal, the record whose value the merged record should have. Never give up a value \
for an empty one, except to take a home (province to postal code) whole from the record changed last. Follow \
"rulesChoose" unless you have a reason not to.
- confidence that they are one person: low if both identity numbers are valid and differ, or if they could be relatives, \
since twins and namesakes share most fields.
- reason: one or two plain sentences in the language that the input names. Say "the kept record" and "the other record", \
not a and b. Use no number or value that is not in the input.`,
  render: ({ language, a, b, ...facts }) =>
    verbatim({ language: LANGUAGE_NAMES[language], ...facts, a: shown(a), b: shown(b) }),
  output: adviceSchema,
  check: (advice, facts) =>
    losesNothing(advice, facts) && inventsNoNumber(advice.reason, facts, facts.language),
  golden: [
    {
      name: 'keeps the record with the valid number, and fills its gap',
      input: {
        language: 'tr',
        verdict: 'likely',
        caution: null,
        enteredFirst: 'a',
        changedLast: 'a',
        a: {
          filledFields: 5,
          identityNumber: 'missing',
          values: { givenName: 'Ayse', phone: '+905550000001' },
        },
        b: { filledFields: 5, identityNumber: 'valid', values: { givenName: 'Ayşe' } },
        fields: {
          nationalId: { comparison: 'onlyB', rulesChoose: 'b' },
          givenName: { comparison: 'spelling', rulesChoose: 'b' },
          familyName: { comparison: 'equal', rulesChoose: 'b' },
          birthDate: { comparison: 'equal', rulesChoose: 'b' },
          phone: { comparison: 'onlyA', rulesChoose: 'a' },
        },
      },
      accepts: ({ keep, choices }) =>
        keep === 'b' && choices.some(({ field, from }) => field === 'phone' && from === 'a'),
    },
    {
      name: 'doubts a pair that could be twins',
      input: {
        language: 'en',
        verdict: 'possible',
        caution: null,
        enteredFirst: 'same',
        changedLast: 'same',
        a: { filledFields: 6, identityNumber: 'valid', values: { givenName: 'Emre' } },
        b: { filledFields: 6, identityNumber: 'valid', values: { givenName: 'Eren' } },
        fields: {
          nationalId: { comparison: 'different', rulesChoose: 'a' },
          givenName: { comparison: 'similar', rulesChoose: 'a' },
          familyName: { comparison: 'equal', rulesChoose: 'a' },
          birthDate: { comparison: 'equal', rulesChoose: 'a' },
          motherName: { comparison: 'equal', rulesChoose: 'a' },
        },
      },
      accepts: ({ confidence }) => confidence === 'low',
    },
  ],
});
