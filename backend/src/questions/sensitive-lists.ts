// A list has no sensitive mark, but being on "Diyaliz hastaları" says as much as a sensitive field does.
import { foldedWords } from '@kutuk/locale/text';
import { SENSITIVE_WORD } from '../ai/index.js';
import { type Catalogue, isListKey, isSameLabel, namesSensitiveField } from '../catalogue/index.js';

export function isSensitiveListName(name: string, catalogue: Catalogue): boolean {
  return foldedWords(name).some((word) => SENSITIVE_WORD.test(word)) || catalogue.sensitive.hasColumn(name);
}

/** Whether a query, or anything else that JSON can hold, has a condition on such a list, by its id or its name. */
export function namesSensitiveList(input: unknown, catalogue: Catalogue): boolean {
  if (typeof input !== 'object' || input === null) return false;
  const { field, value = [] } = input as Record<string, unknown>;
  if (typeof field !== 'string' || !isListKey(field))
    return Object.values(input).some((part) => namesSensitiveList(part, catalogue));
  const lists = catalogue.find(field)?.choices ?? [];
  return [value]
    .flat()
    .map(String)
    .some((given) => {
      const list = lists.find((one) => one.value === given.toLowerCase() || isSameLabel(one.label.tr, given));
      return isSensitiveListName(list?.label.tr ?? given, catalogue);
    });
}

export function namesSensitiveFieldOrList(input: unknown, catalogue: Catalogue): boolean {
  return namesSensitiveField(input, catalogue) || namesSensitiveList(input, catalogue);
}
