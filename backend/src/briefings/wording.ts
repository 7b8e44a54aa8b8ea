import type { Language } from '@kutuk/locale/language';
import { z } from 'zod';
import type { Answer } from '../ai/index.js';
import type { ExplanationDto } from './dto/explanation.dto.js';

/** The model's text if it gave one that passed its checks, and otherwise the template. */
export function explanationOf(template: string, answer?: Answer<string>): ExplanationDto {
  if (answer?.ok) return { text: answer.output, source: 'model', creditsUsed: answer.creditsUsed };
  return { text: template, source: 'rules', fallback: answer?.reason, creditsUsed: 0 };
}

export const LANGUAGE_NAMES: Record<Language, string> = { tr: 'Turkish', en: 'English' };

/** What every prompt that turns figures into prose must keep to. `inventsNoNumber` checks the numbers. */
export const PROSE_RULES = `Write in the language that the input names, as one paragraph of plain office prose: no heading, \
list, Markdown or greeting. Use only what the input says. Write numbers in digits, exactly as they are given; do not add, \
round or work out any number, share or duration of your own.`;

export const proseSchema = z.string().trim().min(1).max(1500);

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
