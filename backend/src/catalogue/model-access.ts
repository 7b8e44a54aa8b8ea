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
