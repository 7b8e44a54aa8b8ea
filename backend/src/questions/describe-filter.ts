import { type Condition, FIELDS, type Filter, type FilterField, VALUE_LABELS } from '../catalogue/index.js';
import type { Language, Localized } from '@kutuk/locale/language';
import { isCondition, partsOfAll, valuesOf } from './conditions.js';
import { OTHER_LABELS, PHRASES } from './questions.messages.js';

const holdsDays = (field: FilterField): boolean => ['birthDate', 'createdAt', 'updatedAt'].includes(field);

function phrase(name: keyof typeof PHRASES, value: string, language: Language): string {
  return PHRASES[name][language].replace('%', () => value);
}

export function labelOf(field: FilterField): Localized {
  return field in FIELDS ? FIELDS[field as keyof typeof FIELDS].label : OTHER_LABELS[field as 'name'];
}

function labelled(field: FilterField, text: string, language: Language): string {
  return `${labelOf(field)[language]}: ${text}`;
}

function wordValues(condition: Condition, language: Language): string {
  const { field } = condition;
  const word = (value: string): string => {
    if (field === 'gender' || field === 'status') return VALUE_LABELS[value as 'male'][language];
    if (!holdsDays(field)) return value;
    return value
      .split('-')
      .reverse()
      .join(language === 'tr' ? '.' : '/');
  };
  return valuesOf(condition).map(word).join(PHRASES.or[language]);
}

function describeCondition(condition: Condition, language: Language): string {
  const { field, operator } = condition;
  const isDayBound = holdsDays(field) && (operator === 'atLeast' || operator === 'atMost');
  const text = phrase(isDayBound ? `${operator}Day` : operator, wordValues(condition, language), language);
  return labelled(field, text, language);
}

function describeAll(parts: Filter[], language: Language): string {
  const texts: string[] = [];
  for (let index = 0; index < parts.length; index++) {
    const [low, high] = [parts[index]!, parts[index + 1]];
    const isPair = high && isCondition(low) && isCondition(high) && low.field === high.field;
    if (isPair && low.operator === 'atLeast' && high.operator === 'atMost') {
      texts.push(labelled(low.field, `${wordValues(low, language)}–${wordValues(high, language)}`, language));
      index++;
    } else {
      const text = describeFilter(low, language);
      texts.push('any' in low && parts.length > 1 ? `(${text})` : text);
    }
  }
  return texts.join(', ') || PHRASES.everyone[language];
}

/** The filter as one line for people: `Cinsiyet: Kadın, İl: Ankara, Yaş: 30–40`. Plain text, to be escaped. */
export function describeFilter(filter: Filter, language: Language): string {
  if (isCondition(filter)) return describeCondition(filter, language);
  if ('all' in filter) return describeAll(partsOfAll(filter), language);
  if ('any' in filter) {
    const texts = filter.any.map((part) => {
      const text = describeFilter(part, language);
      return partsOfAll(part).length > 1 ? `(${text})` : text;
    });
    return texts.join(PHRASES.or[language]) || PHRASES.nobody[language];
  }
  const excluded = filter.not;
  if (isCondition(excluded) && excluded.operator === 'is') {
    return labelled(excluded.field, phrase('isNot', wordValues(excluded, language), language), language);
  }
  return phrase('except', describeFilter(excluded, language), language);
}
