// The first sentences of an answer that counts or measures.
import type { Language } from '@kutuk/locale/language';
import type { Measure, Summary } from '../../query/index.js';
import { amountOf, ANSWERS, FIGURE_NAMES, HOUSEHOLD_COUNT } from './rules.messages.js';
import {
  countedIn,
  criteriaText,
  escapeMarkdown,
  filterText,
  labelText,
  totalText,
  type Wording,
} from './wording.js';

/** A sentence names so many groups, and leaves the others to the table. */
const MOST_NAMED = 5;
const COUNT: Measure = { fn: 'count' };

interface Entry {
  readonly label: string;
  readonly value: number;
}

const countsHouseholds = ({ fn, field }: Measure): boolean => fn === 'distinct' && field === 'householdId';

function numberText(value: unknown, { fn }: Measure, language: Language): string {
  if (typeof value !== 'number') return '–';
  const digits = value.toLocaleString(language, { maximumFractionDigits: fn === 'share' ? 1 : 2 });
  return fn !== 'share' ? digits : language === 'tr' ? `%${digits}` : `${digits}%`;
}

function nameOf(measure: Measure, wording: Wording): string {
  const { fn, field, filter } = measure;
  if (countsHouseholds(measure)) return HOUSEHOLD_COUNT[wording.language];
  const subject = field ? labelText(field, wording) : filter && filterText(filter, wording);
  return FIGURE_NAMES[fn][wording.language].replace('%', () => subject ?? '');
}

function overallText({ total, totals }: Summary, wording: Wording): string {
  const { question, language } = wording;
  const [first = COUNT, second] = question.measures;
  if (first.fn === 'count' || total === 0) return totalText(total, wording);
  if (countsHouseholds(first)) return totalText(Number(totals.overall[0]), wording, 'households');

  const whole = amountOf(total, countedIn(question), '');
  const isShareWithCounts = first.fn === 'share' && second?.fn === 'count';
  const figures = (isShareWithCounts ? [first] : question.measures).map(
    (measure, index) =>
      ANSWERS.figure(nameOf(measure, wording), numberText(totals.overall[index], measure, language))[
        language
      ],
  );
  const basis = isShareWithCounts
    ? ANSWERS.part(numberText(totals.overall[1], COUNT, language), whole)
    : ANSWERS.among(whole);
  return `${figures.join('. ')} (${[basis[language], criteriaText(wording)].filter(Boolean).join('; ')}).`;
}

function comparisonText(entries: Entry[], measure: Measure, wording: Wording): string {
  const { language } = wording;
  const sorted = entries.toSorted((one, other) => other.value - one.value);
  const [first, second] = sorted as [Entry, Entry?];
  const name = nameOf(measure, wording);
  const figures = sorted
    .map(({ label, value }) => `${label} ${numberText(value, measure, language)}`)
    .join('; ');
  if (first.value === second?.value) return ANSWERS.level(name, figures)[language];
  const ahead = ANSWERS.ahead(name, first.label, figures)[language];
  if (sorted.length !== 2 || measure.fn === 'share') return ahead;
  return `${ahead} ${ANSWERS.difference(numberText(first.value - second!.value, measure, language))[language]}`;
}

/** The first sentence or two, which answer the question without the table. */
export function figuresText(summary: Summary, wording: Wording): string {
  const { question, language } = wording;
  const { form, groupBy, measures, having, orderBy, limit } = question;
  const [measure = COUNT] = measures;
  const entries = summary.groups.flatMap(({ labels, measures: [value] }): Entry[] =>
    typeof value === 'number' ? [{ label: escapeMarkdown(labels.join(' / ')), value }] : [],
  );
  const kind = groupBy
    .map((key) => labelText(key, wording))
    .join(' / ')
    .toLocaleLowerCase(language);
  const listed = (named: Entry[]): string =>
    named
      .slice(0, MOST_NAMED)
      .map(({ label, value }) => `**${label}** (${numberText(value, measure, language)})`)
      .join(', ') + (named.length > MOST_NAMED ? ', …' : '');

  if (groupBy.length === 0) {
    if (form !== 'comparison' || summary.total === 0) return overallText(summary, wording);
    const sides = measures.map(({ filter }, index) => ({
      label: filterText(filter!, wording),
      value: Number(summary.totals.overall[index]),
    }));
    return comparisonText(sides, measure, wording);
  }
  if (having.length > 0 && form !== 'ranking')
    return ANSWERS.passing(numberText(summary.rowCount, COUNT, language), kind, listed(entries))[language];
  if (entries.length === 0) return overallText(summary, wording);
  if (form === 'ranking') {
    // With no number asked for, every group that ties for the first place is named.
    const named = limit === undefined ? entries.filter(({ value }) => value === entries[0]!.value) : entries;
    const criteria = criteriaText(wording);
    const groups = criteria ? `${listed(named)} – ${criteria}` : listed(named);
    return ANSWERS.ranked(nameOf(measure, wording), kind, orderBy[0]!.descending!, groups)[language];
  }
  if (form === 'comparison' && groupBy.length === 1) return comparisonText(entries, measure, wording);
  const groups =
    entries.length <= MOST_NAMED && measures.length <= 1
      ? `${listed(entries)}.`
      : ANSWERS.grouped(kind)[language];
  return `${overallText(summary, wording)} ${groups}`;
}
