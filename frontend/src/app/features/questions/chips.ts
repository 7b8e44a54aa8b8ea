import { Field } from '../../api/models/field';
import { isListField } from '../../shared/lists/list-filters';
import { Condition, Filter } from '../../shared/register';

/** Only lists have `isNot`, because "is not on" is as usual a question as "is on". */
export type Test = Exclude<Condition['operator'], 'atLeast' | 'atMost'> | 'between' | 'isNot';

/** A condition as people think of it: two bounds on one field are one range. */
export interface Criterion {
  field: string;
  test: Test;
  /** For `between`, the lower and the upper bound, either of which may be empty. */
  values: (string | number)[];
}

/**
 * The kind of filter that the editor can show: alternatives joined by "or", each made
 * of criteria joined by "and".
 */
export interface Choice {
  alternatives: Criterion[][];
  isExcluded: boolean;
}

export const isOrdered = ({ operators }: Field): boolean => operators.includes('atLeast');

/** The tests that the editor offers for a field, the most usual one first. */
export function testsFor(field: Field): Test[] {
  // An import or a check is named by its id, which nobody can type.
  if (field.key === 'importId' || field.key === 'checkId') return [];
  if (isListField(field.key)) return ['is', 'isNot'];
  const tests = field.operators.filter((operator) => operator !== 'atLeast' && operator !== 'atMost');
  return isOrdered(field) ? ['between', ...tests] : tests;
}

const flatten = (filter: Filter): Filter[] => ('all' in filter ? filter.all.flatMap(flatten) : [filter]);

function areBounds(low: Filter | undefined, high: Filter): boolean {
  if (!low || !('field' in low) || !('field' in high)) return false;
  return low.field === high.field && low.operator === 'atLeast' && high.operator === 'atMost';
}

/** The parts that must all hold, one for each chip. A range stays together. */
export function chipsOf(filter: Filter | null): Filter[] {
  const chips: Filter[] = [];
  for (const part of filter ? flatten(filter) : []) {
    chips.push(areBounds(chips.at(-1), part) ? { all: [chips.pop()!, part] } : part);
  }
  return chips;
}

export function joinChips(chips: Filter[]): Filter | null {
  return chips.length > 0 ? { all: chips.flatMap(flatten) } : null;
}

/** The chip as a single criterion, if it is one. */
export function criterionOf(chip: Filter): Criterion | undefined {
  if ('not' in chip) {
    const opposite = criterionOf(chip.not);
    return opposite?.test === 'is' && isListField(opposite.field)
      ? { ...opposite, test: 'isNot' }
      : undefined;
  }
  const [first, second, ...others] = flatten(chip);
  if (!first || !('field' in first) || others.length > 0) return undefined;
  const { field, operator } = first;
  const values = [first.value ?? []].flat();
  if (second) {
    const high = String((second as Condition).value);
    return areBounds(first, second) ? { field, test: 'between', values: [...values, high] } : undefined;
  }
  if (operator === 'atLeast') return { field, test: 'between', values: [...values, ''] };
  if (operator === 'atMost') return { field, test: 'between', values: ['', ...values] };
  return { field, test: operator, values };
}

/** Undefined for a chip that the editor cannot show. It can still be removed. */
export function choiceOf(chip: Filter, fields: readonly Field[]): Choice | undefined {
  const included = 'not' in chip && !criterionOf(chip) ? chip.not : chip;
  const parts = 'any' in included ? included.any : [included];
  const alternatives = parts.map((part) => chipsOf(part).map(criterionOf));
  const isEditable = (one: Criterion | undefined): boolean => {
    const field = fields.find(({ key }) => key === one?.field);
    if (!one || !field || !testsFor(field).includes(one.test)) return false;
    return !isOrdered(field) || one.test === 'between' || one.values.length <= 1;
  };
  if (parts.length === 0 || !alternatives.every((all) => all.length > 0 && all.every(isEditable)))
    return undefined;
  return { alternatives: alternatives as Criterion[][], isExcluded: included !== chip };
}

function conditionsOf({ field, test, values }: Criterion): Filter[] {
  const [first = '', second = ''] = values;
  if (test === 'isNot') return conditionsOf({ field, test: 'is', values }).map((not) => ({ not }));
  if (test === 'missing' || test === 'present') return [{ field, operator: test }];
  if (test !== 'between')
    return [{ field, operator: test, value: values.length > 1 ? values.map(String) : first }];
  if (first === second) return [{ field, operator: 'is', value: first }];
  return [
    ...(first !== '' ? [{ field, operator: 'atLeast' as const, value: first }] : []),
    ...(second !== '' ? [{ field, operator: 'atMost' as const, value: second }] : []),
  ];
}

export function chipOf({ alternatives, isExcluded }: Choice): Filter {
  const parts = alternatives.map((criteria): Filter => {
    const all = criteria.flatMap(conditionsOf);
    return all.length === 1 ? all[0]! : { all };
  });
  const included = parts.length === 1 ? parts[0]! : { any: parts };
  return isExcluded ? { not: included } : included;
}
