import { Field } from '../../api/models/field';
import { formatDay, formatMoment, formatNumber, formatPhone, NO_VALUE } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';

/** Only the key is known of a field that is not in the catalogue, or while the catalogue loads. */
type KnownOfField = Pick<Field, 'key'> & Partial<Pick<Field, 'type' | 'options'>>;

/** The history, the audit trail and proposals hold every value as text. */
function typedValue(value: unknown, { type }: KnownOfField): unknown {
  if (type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  return type === 'number' && String(Number(value)) === value ? Number(value) : value;
}

function wordsFor(text: string, { key, type, options }: KnownOfField, locale: Locale): string {
  if (key === 'phone') return formatPhone(text);
  // The end of a household's id is random, and is enough to tell two apart.
  if (key === 'householdId') return text.slice(-8);
  if (!type) return locale.findText(`${key}.${text}`) ?? formatDay(text, locale.language());
  if (type !== 'date') return options?.find(({ value }) => value === text)?.label ?? text;
  const isMoment = /^\d{4}-\d\d-\d\dT/.test(text);
  return isMoment ? formatMoment(text, locale.language()) : formatDay(text, locale.language());
}

/** Words a value by its field's type. Screens call it through `FieldCatalogue.text` or the `fieldValue` pipe. */
export function valueText(held: unknown, field: KnownOfField, locale: Locale): string {
  const value = typedValue(held, field);
  if (value === null || value === undefined || value === '') return NO_VALUE;
  if (Array.isArray(value)) return value.map((one) => valueText(one, field, locale)).join(', ') || NO_VALUE;
  if (typeof value === 'boolean') return locale.text(value ? 'common.yes' : 'common.no');
  if (typeof value === 'number') return formatNumber(value, locale.language());
  return typeof value === 'string' ? wordsFor(value, field, locale) : JSON.stringify(value);
}
