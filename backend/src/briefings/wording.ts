import { z } from 'zod';
import { type Answer, fallbackReasonSchema } from '../ai/index.js';
import { formatNumber, type Language } from '@kutuk/locale/language';

/** Says who wrote a text, so that a template is never taken for a model's words. */
export const sourceFields = {
  source: z.enum(['rules', 'model']),
  fallback: fallbackReasonSchema.optional().describe('Why the rules answered although a model was asked for'),
  creditsUsed: z.number(),
};

export const explanationSchema = z.object({ text: z.string(), ...sourceFields }).meta({ id: 'Explanation' });
export type Explanation = z.output<typeof explanationSchema>;

/** The model's text if it gave one that passed its checks, and otherwise the template. */
export function explanationOf(template: string, answer?: Answer<string>): Explanation {
  if (answer?.ok) return { text: answer.output, source: 'model', creditsUsed: answer.creditsUsed };
  return { text: template, source: 'rules', fallback: answer?.reason, creditsUsed: 0 };
}

export const LANGUAGE_NAMES: Record<Language, string> = { tr: 'Turkish', en: 'English' };

/** What every prompt that turns figures into prose must keep to. `inventsNoNumber` checks the numbers. */
export const PROSE_RULES = `Write in the language that the input names, as one paragraph of plain office prose: no heading, \
list, Markdown or greeting. Use only what the input says. Write numbers in digits, exactly as they are given; do not add, \
round or work out any number, share or duration of your own.`;

export const proseSchema = z.string().trim().min(1).max(1500);

/** In English: "1 record", "1,200 records". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count, 'en')} ${count === 1 ? one : many}`;
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
