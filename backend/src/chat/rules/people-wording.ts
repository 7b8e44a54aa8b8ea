// The first sentences of an answer that names people.
import { isDay } from '@kutuk/locale/calendar';
import { VALUE_LABELS, wordDay, wordNumber } from '../../catalogue/index.js';
import type { Rows } from '../queries/dto/shown-result.dto.js';
import { amountOf, ANSWERS, SUPERLATIVES } from './rules.messages.js';
import { countedIn, criteriaText, escapeMarkdown, labelText, totalText, type Wording } from './wording.js';

const MOST_NAMED = 5;

/** A list's first two columns are always the name. */
export const nameIn = (row: readonly unknown[]): string =>
  escapeMarkdown(row.slice(0, 2).filter(Boolean).join(' ') || '–');

/** The values of a row in these columns, each after its label. */
function valuesText(
  { query }: Rows,
  row: readonly unknown[],
  keys: readonly string[],
  wording: Wording,
): string {
  const { language } = wording;
  const wordCell = (cell: unknown): string => {
    if (typeof cell === 'number') return wordNumber(cell, language);
    return typeof cell !== 'string'
      ? ANSWERS.empty[language]
      : isDay(cell)
        ? wordDay(cell, language)
        : escapeMarkdown(cell);
  };
  return keys
    .map((key) => `${labelText(key, wording)}: ${wordCell(row[query!.columns.indexOf(key)])}`)
    .join(', ');
}

function askedColumns({ question }: Wording): string[] {
  const others = question.columns.filter((key) => key !== 'givenName' && key !== 'familyName');
  return others.length > 0 ? others : question.columns;
}

function extremesText(result: Rows, wording: Wording): string {
  const { question, language } = wording;
  const { by, descending = false } = question.orderBy[0]!;
  const byAge = descending ? SUPERLATIVES.youngest : SUPERLATIVES.oldest;
  const superlative =
    by === 'birthDate' ? byAge : SUPERLATIVES.byField(labelText(String(by), wording), descending);
  const people = result.rows
    .slice(0, MOST_NAMED)
    .map((row) => `**${nameIn(row)}** – ${valuesText(result, row, askedColumns(wording), wording)}`);
  return `${superlative[language]}: ${people.join('; ')}${result.rowCount > MOST_NAMED ? '; …' : '.'}`;
}

/** For a question about one person whom the name does not single out. */
export function whichPersonText({ rowCount }: Rows, wording: Wording): string {
  return (rowCount === 0 ? ANSWERS.noSuchPerson(criteriaText(wording)) : ANSWERS.whichPerson(rowCount))[
    wording.language
  ];
}

export function peopleText(result: Rows, wording: Wording): string {
  const { question, language } = wording;
  const [first] = result.rows;
  if (question.form === 'fact') {
    if (result.rowCount !== 1) return whichPersonText(result, wording);
    // The age or the address of somebody who has died or moved would mislead by itself.
    const isActive = first![result.query!.columns.indexOf('status')] === VALUE_LABELS.active[language];
    const keys = [...new Set([...askedColumns(wording), ...(isActive ? [] : ['status'])])];
    return `**${nameIn(first!)}** – ${valuesText(result, first!, keys, wording)}.`;
  }
  if (first && question.form === 'extremes') return extremesText(result, wording);
  if (result.rowCount === question.limit)
    return ANSWERS.firstOnes(amountOf(result.rowCount, countedIn(question)))[language];
  const total = totalText(result.rowCount, wording);
  return first && result.rowCount <= MOST_NAMED
    ? `${total.slice(0, -1)}: ${result.rows.map(nameIn).join(', ')}.`
    : total;
}
