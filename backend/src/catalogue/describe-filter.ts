import type { Language, Localized } from '@kutuk/locale/language';
import { BUILT_IN, type Catalogue } from './catalogue.js';
import { PHRASES, YES_OR_NO } from './catalogue.messages.js';
import { isCondition, partsOfAll, valuesOf } from './conditions.js';
import { wordDay } from './fields/date-fields.js';
import type { Field } from './fields/field.js';
import { wordNumber } from './fields/number-fields.js';
import type { Condition, Filter } from './filter.js';
import { findChoice } from './own-values.js';

/** A value that no longer suits its field is shown as it is. */
function wordValue(field: Field | undefined, value: string, language: Language): string {
  if (field?.wording) return field.wording.value(value);
  if (!field?.accepts(value)) return value;
  if (field.type === 'date') return wordDay(value, language);
  if (field.type === 'number') return wordNumber(Number(value), language);
  if (field.type === 'boolean') return YES_OR_NO[value as 'true'][language];
  if (field.own) return findChoice(field.own, value)?.label ?? value;
  return field.choices?.find((choice) => choice.value === value)?.label[language] ?? value;
}

class FilterWording {
  constructor(
    private readonly language: Language,
    private readonly catalogue: Catalogue,
  ) {}

  describe(filter: Filter): string {
    if (isCondition(filter)) return this.condition(filter);
    if ('all' in filter) return this.all(partsOfAll(filter));
    if ('any' in filter) {
      const texts = filter.any.map((part) =>
        partsOfAll(part).length > 1 ? `(${this.describe(part)})` : this.describe(part),
      );
      return texts.join(this.phrase('or')) || this.phrase('nobody');
    }
    const excluded = filter.not;
    if (isCondition(excluded) && excluded.operator === 'is') return this.equality(excluded, 'isNot');
    return this.phrase('except', this.describe(excluded));
  }

  private all(parts: Filter[]): string {
    const texts: string[] = [];
    for (let index = 0; index < parts.length; index++) {
      const [low, high] = [parts[index]!, parts[index + 1]];
      const isPair = high && isCondition(low) && isCondition(high) && low.field === high.field;
      if (isPair && low.operator === 'atLeast' && high.operator === 'atMost') {
        texts.push(this.labelled(low, `${this.values(low)}–${this.values(high)}`));
        index++;
      } else {
        texts.push('any' in low && parts.length > 1 ? `(${this.describe(low)})` : this.describe(low));
      }
    }
    return texts.join(', ') || this.phrase('everyone');
  }

  private condition(condition: Condition): string {
    const { field, operator } = condition;
    if (operator === 'is') return this.equality(condition, 'is');
    const forDays = `${operator}Day`;
    const isDayBound = this.catalogue.find(field)?.type === 'date' && forDays in PHRASES;
    const name = isDayBound ? (forDays as keyof typeof PHRASES) : operator;
    return this.labelled(condition, this.phrase(name, this.values(condition)));
  }

  private equality(condition: Condition, name: 'is' | 'isNot'): string {
    const values = this.values(condition);
    const whole = this.catalogue.find(condition.field)?.wording?.[name];
    return whole ? this.fill(whole, values) : this.labelled(condition, this.phrase(name, values));
  }

  private values(condition: Condition): string {
    const field = this.catalogue.find(condition.field);
    return valuesOf(condition)
      .map((value) => wordValue(field, value, this.language))
      .join(this.phrase('or'));
  }

  private labelled({ field }: Condition, text: string): string {
    return `${this.catalogue.labelOf(field)[this.language]}: ${text}`;
  }

  private phrase(name: keyof typeof PHRASES, value = ''): string {
    return this.fill(PHRASES[name], value);
  }

  private fill(phrase: Localized, value: string): string {
    return phrase[this.language].replace('%', () => value);
  }
}

/** The filter as one line for people: `Cinsiyet: Kadın, İl: Ankara, Yaş: 30–40`. Plain text, to be escaped. */
export function describeFilter(filter: Filter, language: Language, catalogue: Catalogue = BUILT_IN): string {
  return new FilterWording(language, catalogue).describe(filter);
}
