// The catalogue as a model's schema. The built-in fields are the same for all, so they stand in the cached system text.
import { type Content, verbatim } from '../ai/index.js';
import { BUILT_IN, type Catalogue, type Field, fieldsForModel } from '../catalogue/index.js';
import { isSensitiveListName } from './sensitive-lists.js';

/** The most choices to list in all, so that 200 fields cannot fill the prompt. A model can query the others. */
const MAX_LISTED_CHOICES = 600;

function kindOf({ type, operators, grouping, choices }: Field): string {
  if (operators.length === 0) return grouping ? 'only to group by' : 'only to sort by';
  if (choices && type === 'choice') return `one of ${choices.map(({ value }) => value).join(', ')}`;
  return type;
}

function keysByKind(): string {
  const keys = new Map<string, string[]>();
  for (const field of BUILT_IN.fields.filter(
    ({ key, type }) => key !== 'importId' && key !== 'checkId' && type !== 'choices',
  ))
    keys.set(kindOf(field), [...(keys.get(kindOf(field)) ?? []), field.key]);
  return [...keys].map(([kind, ofKind]) => `- ${kind}: ${ofKind.join(' ')}`).join('\n');
}

export const BUILT_IN_FOR_MODEL = `${keysByKind()}
name is one word of either name. nationalId can only be missing or present. A distinct count of householdId counts households, \
and householdSize 1 is living alone. The input's ownFields are further fields. On one of type choices, "is" means "has".`;

/** The municipality's own fields and its lists, without the sensitive ones. Staff typed the labels, so those pass the redaction. */
export function describeRegisterFields(catalogue: Catalogue): Content[] {
  const allowed = fieldsForModel(catalogue.fields.flatMap(({ own }) => own ?? []));
  const fields = catalogue.fields.flatMap((field): Field[] => {
    if (field.own) return allowed.includes(field.own) ? [field] : [];
    if (field.key !== 'list') return [];
    const choices = field.choices?.filter(({ label }) => !isSensitiveListName(label.tr, catalogue)) ?? [];
    return choices.length > 0 ? [{ ...field, choices }] : [];
  });
  const share = Math.floor(
    MAX_LISTED_CHOICES / fields.filter(({ choices = [] }) => choices.length > 0).length,
  );
  return fields.map(({ key, type, label, choices = [] }) => ({
    key: verbatim(key),
    type: verbatim(type),
    label: label.en,
    choices: choices.length > 0 ? choices.slice(0, share).map((choice) => choice.label.en) : undefined,
    hasMoreChoices: choices.length > share || undefined,
  }));
}
