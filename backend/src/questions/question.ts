import type { CitizenField, Filter } from '../catalogue/index.js';

export const MAX_QUESTION_LENGTH = 500;

/** The catalogue's groupings that the question grammar and the prompts know. */
export const GROUPINGS = [
  'gender',
  'ageGroup',
  'birthYear',
  'birthDecade',
  'province',
  'district',
  'neighbourhood',
  'birthPlace',
  'occupation',
  'status',
  'createdMonth',
  'givenName',
  'familyName',
] as const;
export type Grouping = (typeof GROUPINGS)[number];
export const MAX_GROUPINGS = 2;

/** The groups of these are people's names, which a model in `private` mode must not see. */
export const IDENTIFYING_GROUPINGS: readonly Grouping[] = ['givenName', 'familyName'];

export const INTENTS = ['list', 'count', 'breakdown'] as const;
export type Intent = (typeof INTENTS)[number];

/** What a sentence asks for. It is plain JSON, so a conversation can keep it for a follow-up. */
export interface Question {
  intent: Intent;
  filter: Filter;
  /** Empty unless the intent is `breakdown`. */
  groupBy: Grouping[];
  /** Empty unless the sentence names columns. */
  columns: CitizenField[];
  /** The words, as typed, that were not used. */
  notUnderstood: string[];
  /** False for a sentence in which nothing concerns the register, such as a greeting. */
  isAboutResidents: boolean;
}
