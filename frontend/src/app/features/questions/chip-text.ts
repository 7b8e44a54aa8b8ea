import { NO_VALUE } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { isListField } from '../../shared/lists/list-filters';
import { Filter } from '../../shared/register';
import { chipsOf, Criterion, criterionOf } from './chips';
import { boundText } from './editor-rows';

function testText(
  { field: key, test, values }: Criterion,
  catalogue: FieldCatalogue,
  locale: Locale,
): string {
  if (key === 'importId' && test === 'is') return locale.text('questions.chip.chosenFile');
  const field = catalogue.find(key);
  const isDays = field?.type === 'date';
  const bounded = (bound: string, value: string | undefined): string =>
    locale.text(`questions.chip.${isDays ? 'days' : 'numbers'}.${bound}`, { value });
  const words = values.map((value) =>
    value === '' || typeof value === 'number'
      ? boundText(value, field, locale.language())
      : catalogue.text(value, key),
  );
  if (test === 'over' || test === 'under') return bounded(test, words[0]);
  if (test !== 'between') {
    return locale.text(`questions.chip.${test}`, { value: words.join(` ${locale.text('questions.or')} `) });
  }

  const [low = '', high = ''] = values.map(String);
  const isWholeYears = isDays && /^$|-01-01$/.test(low) && /^$|-12-31$/.test(high);
  const [from, to] = isWholeYears ? [low.slice(0, 4), high.slice(0, 4)] : words;
  if (from && to) return from === to ? from : `${from}–${to}`;
  return from ? bounded('from', from) : bounded('to', to);
}

/** A condition on a list is a whole phrase, and names the list although the filter holds its id. */
function listText({ field, test, values }: Criterion, catalogue: FieldCatalogue, locale: Locale): string {
  const names = values.map((value) => {
    const name = catalogue.text(value, field);
    const isUnknownId = name === value && /^[\da-f-]{36}$/i.test(name);
    if (!isUnknownId) return `“${name}”`;
    return catalogue.hasValue() ? `(${locale.text('lists.deletedName')})` : '…';
  });
  return locale.text(`lists.chips.${field}.${test}`, {
    value: names.join(` ${locale.text('questions.or')} `),
  });
}

export function chipText(chip: Filter, catalogue: FieldCatalogue, locale: Locale): string {
  const whole = criterionOf(chip);
  if (whole && isListField(whole.field) && whole.values.length > 0) return listText(whole, catalogue, locale);
  const except = (value: string): string => locale.text('questions.chip.except', { value });
  const textOf = (part: Filter): string => chipText(part, catalogue, locale);
  const criterion = criterionOf('not' in chip ? chip.not : chip);
  if (criterion && criterion.test !== 'isNot') {
    const text = testText(criterion, catalogue, locale);
    return `${catalogue.label(criterion.field)}: ${'not' in chip ? except(text) : text}`;
  }
  if ('not' in chip) return except(`(${textOf(chip.not)})`);
  const parts = 'any' in chip ? chip.any : chipsOf(chip);
  const texts = parts.map((part) =>
    criterionOf(part) || 'not' in part ? textOf(part) : `(${textOf(part)})`,
  );
  return texts.join(` ${locale.text('any' in chip ? 'questions.or' : 'questions.and')} `) || NO_VALUE;
}
