import { type Content, onlyInFull, verbatim } from '../../ai/index.js';
import { fieldsForModel, type Filter, isOwnKey, type OwnField } from '../../catalogue/index.js';
import { WITHHELD } from '../tools/disclosure.js';

/** An earlier filter as a model may see it: without values of sensitive fields, and of free text unless in `full` mode. */
export function filterForModel(filter: Filter, all: readonly OwnField[]): Content {
  const convert = (part: Filter): Content => filterForModel(part, all);
  if ('all' in filter) return { all: filter.all.map(convert) };
  if ('any' in filter) return { any: filter.any.map(convert) };
  if ('not' in filter) return { not: convert(filter.not) };
  if (!isOwnKey(filter.field)) return filter;
  const field = fieldsForModel(all).find(({ key }) => key === filter.field);
  if (!field) return verbatim(WITHHELD);
  const isFreeText = field.type === 'text' && filter.value !== undefined;
  const value = isFreeText ? onlyInFull(filter.value, verbatim(WITHHELD)) : filter.value;
  return { ...filter, field: verbatim(field.key), value };
}
