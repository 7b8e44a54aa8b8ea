import { formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { fieldText } from '../../shared/citizen-pipes';
import { Filter } from '../../shared/register';
import { chipsOf, Criterion, criterionOf, holdsDays } from './chips';

function rangeText({ field, values: [low = '', high = ''] }: Criterion, locale: Locale): string {
  const word = (bound: string): string => formatDay(bound, locale.language());
  if (low === high) return word(low);
  const isWholeYears = holdsDays(field) && /^$|-01-01$/.test(low) && /^$|-12-31$/.test(high);
  const [from, to] = [low, high].map((bound) => (isWholeYears ? bound.slice(0, 4) : word(bound)));
  if (from && to) return from === to ? from : `${from}–${to}`;
  const kind = holdsDays(field) ? 'days' : 'ages';
  return locale.text(`questions.chip.${kind}.${from ? 'from' : 'to'}`, { value: from || to });
}

function criterionText(criterion: Criterion, locale: Locale, isExcluded = false): string {
  const { field, test, values } = criterion;
  const value =
    field === 'importId'
      ? locale.text('questions.chip.chosenFile')
      : values.map((one) => fieldText(one, field, locale)).join(` ${locale.text('questions.or')} `);
  const text =
    test === 'between' ? rangeText(criterion, locale) : locale.text(`questions.chip.${test}`, { value });
  return `${locale.text(`fields.${field}`)}: ${isExcluded ? locale.text('questions.chip.except', { value: text }) : text}`;
}

export function chipText(chip: Filter, locale: Locale): string {
  const criterion = criterionOf('not' in chip ? chip.not : chip);
  if (criterion) return criterionText(criterion, locale, 'not' in chip);
  if ('not' in chip)
    return locale.text('questions.chip.except', { value: `(${chipText(chip.not, locale)})` });
  const parts = 'any' in chip ? chip.any : chipsOf(chip);
  const texts = parts.map((part) =>
    criterionOf(part) || 'not' in part ? chipText(part, locale) : `(${chipText(part, locale)})`,
  );
  return texts.join(` ${locale.text('any' in chip ? 'questions.or' : 'questions.and')} `) || '—';
}
