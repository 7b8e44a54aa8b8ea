// A plain calculation of queries, which shares no logic with the catalogue or its SQL.
import { ageOn, today } from '@kutuk/locale/calendar';
import { fold } from '@kutuk/locale/text';

/** A resident's values by key. `neighbourhood` is the official name, whatever spelling is stored. */
export type Person = Record<string, any>;

const alphabet = new Intl.Collator('tr').compare;

function valueOf(person: Person, field: string) {
  const born = person.birthDate;
  if (field === 'age') return born ? ageOn(today(), born) : null;
  if (field === 'birthMonth') return born ? Number(born.slice(5, 7)) : null;
  if (field === 'birthYear') return born ? Number(born.slice(0, 4)) : null;
  return person[field] ?? null;
}

export function passes(person: Person, filter: any): boolean {
  if (filter.all) return filter.all.every((part) => passes(person, part));
  if (filter.any) return filter.any.some((part) => passes(person, part));
  if (filter.not) return !passes(person, filter.not);
  const [held, { operator, value }] = [valueOf(person, filter.field), filter];
  if (operator === 'missing' || operator === 'present') return (held === null) === (operator === 'missing');
  if (held === null) return false;
  const folded = (values) => [values].flat().map((one) => fold(String(one)));
  return {
    is: () => folded(held).some((one) => folded(value).includes(one)),
    contains: () => fold(held).includes(fold(value)),
    startsWith: () => fold(held).startsWith(fold(value)),
    atLeast: () => held >= value,
    atMost: () => held <= value,
    over: () => held > value,
    under: () => held < value,
  }[operator]();
}

export function compare(a, b, descending = false) {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const order = typeof a === 'string' ? alphabet(a, b) : Number(a) - Number(b);
  return descending ? -order : order;
}

export function measure(people: Person[], { fn, field, filter = { all: [] } }: any) {
  const counted = people.filter((person) => passes(person, filter));
  if (fn === 'share') return people.length === 0 ? null : (100 * counted.length) / people.length;
  if (!field) return counted.length;
  const values = counted.map((person) => valueOf(person, field)).filter((value) => value !== null);
  if (fn === 'count') return values.length;
  if (fn === 'distinct') return new Set(values.map((value) => fold(String(value)))).size;
  if (values.length === 0) return null;
  const sorted = values.toSorted(compare);
  const sum = () => values.reduce((total, value) => total + value, 0);
  return {
    sum,
    mean: () => sum() / values.length,
    median: () => (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2,
    min: () => sorted[0],
    max: () => sorted.at(-1),
  }[fn]();
}

function groupsOf(person: Person, groupBy: any) {
  const { field = groupBy, band, unit } = groupBy;
  const value = valueOf(person, field);
  if (value === null) return [null];
  if (band) return [Math.floor(value / band) * band];
  if (unit) return [unit === 'year' ? Number(value.slice(0, 4)) : value.slice(0, 7)];
  return [value].flat();
}

/** Names a group. Spellings that fold alike are one group. */
export const nameOf = (values: unknown[]) => fold(JSON.stringify(values));

/** The members of each group, by its name. */
export function group(people: Person[], groupBy: unknown[]) {
  const groups = new Map<string, Person[]>(groupBy.length === 0 ? [[nameOf([]), []]] : []);
  for (const person of people) {
    let combinations: unknown[][] = [[]];
    for (const one of groupBy)
      combinations = combinations.flatMap((start) => groupsOf(person, one).map((value) => [...start, value]));
    for (const name of combinations.map(nameOf)) groups.set(name, [...(groups.get(name) ?? []), person]);
  }
  return groups;
}

/** The people's ids in order. Ties go by family name, which is unique here. */
export function sortedIds(people: Person[], orderBy: { by: string; descending?: boolean }[]) {
  const order = (a: Person, b: Person) =>
    [...orderBy, { by: 'familyName', descending: false }]
      .map(({ by, descending }) => compare(valueOf(a, by), valueOf(b, by), descending))
      .find((result) => result !== 0) ?? 0;
  return people.toSorted(order).map(({ id }) => id);
}
