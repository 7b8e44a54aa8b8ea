import type { Filter } from '../catalogue/index.js';
import type { Having, Measure, OrderBy } from '../query/index.js';
import type { Guess } from './parser/guess.js';
import type { Request } from './parser/request.js';

export const MAX_QUESTION_LENGTH = 500;
export const MAX_GROUPINGS = 2;

export const INTENTS = ['list', 'count', 'breakdown'] as const;
export type Intent = (typeof INTENTS)[number];

/** The query that answers a question. Its empty parts are spelled out, and it groups by plain keys. */
export interface QuestionQuery {
  filter: Filter;
  groupBy: string[];
  /** Empty unless the sentence names columns. */
  columns: string[];
  /** Empty for a list, and for a plain count. */
  measures: Measure[];
  having: Having[];
  orderBy: OrderBy[];
  limit?: number;
  onePerHousehold?: boolean;
}

/**
 * What an answer should say first, where the query does not show it. `extremes` are the first people of a sorted list,
 * and a `fact` or the `housemates` belong to one person.
 */
export type Form = 'ranking' | 'comparison' | 'extremes' | 'fact' | 'housemates';

/** What a sentence asks for. It is plain JSON, so a conversation can keep it for a follow-up. */
export interface Question extends QuestionQuery {
  intent: Intent;
  form?: Form;
  /** The words, as typed, that were not used. */
  notUnderstood: string[];
  guesses: Guess[];
  /** False for a sentence in which nothing concerns the register, such as a greeting. */
  isAboutResidents: boolean;
  /** The filter keeps active residents only, although the sentence names no status. */
  assumesActive?: boolean;
  /** The filter has conditions of the question before it. */
  inherits?: boolean;
  /** What a follow-up revises. A question that an earlier version stored has none. */
  request?: Request;
}

export function queryOf(question: QuestionQuery): QuestionQuery {
  const { filter, groupBy, columns, measures, having, orderBy, limit, onePerHousehold } = question;
  return { filter, groupBy, columns, measures, having, orderBy, limit, onePerHousehold };
}
