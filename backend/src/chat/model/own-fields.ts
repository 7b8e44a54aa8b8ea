import { type Content, onlyInFull, verbatim } from '../../ai/index.js';
import { fieldsForModel, type Filter, isOwnKey, type OwnField } from '../../catalogue/index.js';
import { ownColumn } from '../sql/own-columns.js';
import { WITHHELD } from '../tools/disclosure.js';

/** The most choices to list in all, so that 200 fields cannot fill the prompt. A model can query the others. */
const MAX_LISTED_CHOICES = 600;

/** Tells a model of the municipality's own fields. Staff typed the labels, so those pass the redaction. */
export function describeOwnFields(all: readonly OwnField[]): Content[] {
  const fields = fieldsForModel(all);
  const share = Math.floor(MAX_LISTED_CHOICES / fields.filter(({ choices }) => choices.length > 0).length);
  return fields.map((field) => ({
    key: verbatim(field.key),
    type: verbatim(ownColumn(field).type),
    label: field.label,
    choices: field.choices.length > 0 ? field.choices.slice(0, share).map(({ label }) => label) : undefined,
    hasMoreChoices: field.choices.length > share || undefined,
  }));
}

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
