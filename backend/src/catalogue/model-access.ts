import type { Catalogue } from './catalogue.js';
import type { OwnField } from './own-field.js';

/** The own fields that a model is told of, and may name. It learns nothing of a sensitive one, in any mode. */
export function fieldsForModel(fields: readonly OwnField[]): OwnField[] {
  return fields.filter(({ sensitive, retiredAt }) => !sensitive && !retiredAt);
}

/** Those of the fields whose key stands in the text as a word. */
export function fieldsNamedIn(text: string, fields: readonly OwnField[]): OwnField[] {
  const words = new Set(text.toLowerCase().match(/\w+/g));
  return fields.filter(({ key }) => words.has(key));
}

/** Whether a query, or anything else that JSON can hold, has the key of a sensitive field in it. Retired and withheld ones count too. */
export function namesSensitiveField(value: unknown, catalogue: Catalogue): boolean {
  return fieldsNamedIn(JSON.stringify(value), catalogue.sensitive.fields).length > 0;
}
