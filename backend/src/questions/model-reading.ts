import { foldedWords } from '@kutuk/locale/text';
import { z } from 'zod';
import {
  allOf,
  anyOf,
  type Condition,
  conditionsIn,
  type Filter,
  OPERATORS,
  partsOfAll,
  valuesOf,
} from '../catalogue/index.js';
import { MAX_MEASURES, MEASURE_FUNCTIONS } from '../query/index.js';
import { INTENTS, MAX_GROUPINGS, type Question, type QuestionQuery } from './question.js';

const conditionSchema = z.object({
  field: z.string(),
  operator: z.enum(OPERATORS),
  values: z.array(z.string()),
});

/** A model's reading of a sentence. Providers refuse recursive schemas, so the filter has a fixed depth. */
export const readingSchema = z.object({
  requirements: z.array(
    z.object({
      exclude: z.boolean(),
      anyOf: z.array(z.object({ allOf: z.array(conditionSchema).min(1) })).min(1),
    }),
  ),
  intent: z.enum(INTENTS),
  groupBy: z.array(z.string()).max(MAX_GROUPINGS),
  columns: z.array(z.string()),
  measures: z
    .array(z.object({ fn: z.enum(MEASURE_FUNCTIONS), field: z.string(), where: z.array(conditionSchema) }))
    .max(MAX_MEASURES)
    .default([]),
  orderBy: z
    .array(z.object({ by: z.string(), descending: z.boolean() }))
    .max(1)
    .default([]),
  limit: z.int().min(0).default(0),
  understood: z.string(),
  notUnderstood: z.array(z.string()),
});
export type Reading = z.output<typeof readingSchema>;

function toFilter({ field, operator, values }: z.output<typeof conditionSchema>): Filter {
  if (operator === 'missing' || operator === 'present') return { field, operator };
  if (operator === 'is' && values.length > 1) return { field, operator, value: values };
  const typed = (value: string): Condition['value'] =>
    field === 'age' && /^\d+$/.test(value) ? Number(value) : value;
  // With no value the condition is invalid, and fails the prompt's check.
  return values.length === 0
    ? { field, operator }
    : anyOf(values.map((value) => ({ field, operator, value: typed(value) })));
}

export function filterOf({ requirements }: Reading): Filter {
  const parts = requirements.map(({ exclude, anyOf: alternatives }) => {
    const filter = anyOf(alternatives.map((alternative) => allOf(alternative.allOf.map(toFilter))));
    return exclude ? { not: filter } : filter;
  });
  return { all: parts.flatMap(partsOfAll) };
}

export function queryIn(reading: Reading): QuestionQuery {
  return {
    filter: filterOf(reading),
    groupBy: [...new Set(reading.groupBy)],
    columns: reading.groupBy.length + reading.measures.length > 0 ? [] : [...new Set(reading.columns)],
    measures: reading.measures.map(({ fn, field, where }) => ({
      fn,
      field: field || undefined,
      filter: where.length > 0 ? allOf(where.map(toFilter)) : undefined,
    })),
    having: [],
    orderBy: reading.orderBy.map(({ by, descending }) => ({
      by: /^\d$/.test(by) ? Number(by) : by,
      descending,
    })),
    limit: reading.limit || undefined,
  };
}

/** Leaving out those who are not active is no sign that a word was used, so the status is not compared. */
function canonicalForm({ filter, intent, groupBy, columns, measures, limit }: Question): string {
  const stated = conditionsIn(filter).filter(({ field, value }) => field !== 'status' || value !== 'active');
  const conditions = stated.map((one) => `${one.field} ${one.operator} ${valuesOf(one).sort().join()}`);
  const shape = JSON.stringify(filter).match(/"(any|not)":/g) ?? [];
  return [
    foldedWords(conditions.sort().join()),
    shape.sort(),
    intent,
    groupBy,
    columns,
    JSON.stringify(measures),
    limit,
  ].join(';');
}

/**
 * The model's reading as a question. A model may skip a word without saying so. A word that the rules did
 * not understand therefore counts as used only if the model claims it and its reading differs from the rules'.
 */
export function questionOf(reading: Reading, byRules: Question, text: string): Question {
  const query = queryIn(reading);
  const { groupBy, measures } = query;
  const question: Question = {
    ...query,
    intent:
      groupBy.length > 0 ? 'breakdown' : reading.intent === 'count' || measures.length > 0 ? 'count' : 'list',
    notUnderstood: [],
    guesses: [],
    isAboutResidents:
      byRules.isAboutResidents || reading.requirements.length + groupBy.length + measures.length > 0,
  };
  const claimed = new Set(
    canonicalForm(question) === canonicalForm(byRules) ? [] : foldedWords(reading.understood),
  );
  const typed = new Set(foldedWords(text));
  const occursIn = (word: string, words: Set<string>): boolean =>
    foldedWords(word).length > 0 && foldedWords(word).every((part) => words.has(part));

  const unclaimed = byRules.notUnderstood.filter((word) => !occursIn(word, claimed));
  const reported = new Set(unclaimed.flatMap(foldedWords));
  // Only the user's own words are shown back, never the model's prose.
  const admitted = reading.notUnderstood
    .flatMap((phrase) => phrase.split(/\s+/))
    .filter((word) => occursIn(word, typed) && !occursIn(word, reported));
  return { ...question, notUnderstood: [...unclaimed, ...new Set(admitted)] };
}
