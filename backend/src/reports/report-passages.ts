import { type Condition, conditionsIn, type Filter, mapConditions, valuesOf } from '../catalogue/index.js';
import type { Passage, Span } from '../citizens/index.js';
import { allFiltersOf, mapFilters } from './report-definition.js';
import type { SavedReport } from './report-erasure.repository.js';

const ERASED = '[…]';
const TITLE = 'title';
/** A filter that asks for one given name and one family name names a person, so the two are one text. */
const FULL_NAME = 'fullName';

const isNamePart = (field: string): boolean => field === 'givenName' || field === 'familyName';

/** The label lets even a short record number be found. */
const textOf = (field: string, value: string): string =>
  field === 'externalId' ? `Kayıt no ${value}` : value;

/** A report's title and the values of its filters. */
export function reportPassages({ id, name, definition }: SavedReport): Passage[] {
  const filter = allFiltersOf(definition);
  const values = conditionsIn(filter).flatMap((condition) =>
    valuesOf(condition).map((value) => ({ field: condition.field, text: textOf(condition.field, value) })),
  );
  const [given, family] = ['givenName', 'familyName'].map((part) =>
    values.filter(({ field }) => field === part),
  );
  const isOneName = given?.length === 1 && family?.length === 1 && !JSON.stringify(filter).includes('"any":');
  const texts = isOneName
    ? [
        { field: FULL_NAME, text: `${given[0]!.text} ${family[0]!.text}` },
        ...values.filter(({ field }) => !isNamePart(field)),
      ]
    : values;
  return [{ field: TITLE, text: name }, ...texts].map((text) => ({
    kind: 'report',
    rowId: id,
    citizenId: null,
    ...text,
  }));
}

/** Replaces each span, with the ending after its apostrophe. */
function withoutSpans(title: string, spans: readonly Span[]): string {
  return [...spans]
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end }) => text.slice(0, start) + ERASED + text.slice(end).replace(/^['’]\p{L}+/u, ''),
      title,
    );
}

/** A value is blanked and its condition kept, because dropping it would widen the report to other people. */
export function withoutMentions(
  report: SavedReport,
  { field, text }: Passage,
  spans: readonly Span[],
): SavedReport {
  if (field === TITLE) return { ...report, name: withoutSpans(text, spans) };
  const strike = (condition: Condition): Filter => {
    const isStruck = (value: string): boolean =>
      field === FULL_NAME
        ? isNamePart(condition.field)
        : condition.field === field && textOf(field, value) === text;
    if (!valuesOf(condition).some(isStruck)) return condition;
    const values = valuesOf(condition).map((value) => (isStruck(value) ? ERASED : value));
    return { ...condition, value: Array.isArray(condition.value) ? values : ERASED };
  };
  return { ...report, definition: mapFilters(report.definition, (filter) => mapConditions(filter, strike)) };
}
