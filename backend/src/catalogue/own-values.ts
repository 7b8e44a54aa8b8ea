import { fold, tidy } from '@kutuk/locale/text';
import type { CitizenValues } from './citizen-fields.js';
import { type Choice, hasChoices, type OwnField, type Slot } from './own-field.js';

/** A value as the API has it: text, a number, `YYYY-MM-DD`, a boolean, a choice's label, or several labels. */
export type OwnValue = string | number | boolean | string[];

/** A value as the `custom` column has it, where choices are their ids. */
export type StoredValue = string | number | boolean | number[];

/** The `custom` column: values by slot. */
export type StoredValues = Record<string, StoredValue>;

/** All values of a record. `custom` is as it is stored, so it must be presented before it goes into a reply. */
export type RecordValues = CitizenValues & { custom: StoredValues | null; householdId: string | null };

/** The choice with this label, whatever its case and accents. A present label goes before a former one. */
export function findChoice({ choices }: Slot, label: string): Choice | undefined {
  const wanted = fold(tidy(label));
  return (
    choices.find((choice) => fold(choice.label) === wanted) ??
    choices.find((choice) => choice.formerLabels.some((former) => fold(former) === wanted))
  );
}

/** Every id under which records may hold the choice. */
export function idsOf(choice: Choice): number[] {
  return [choice.id, ...choice.formerIds];
}

export function presentValue({ type, choices }: Slot, stored: StoredValue): OwnValue | undefined {
  if (!hasChoices(type)) return stored as OwnValue;
  const held = [stored].flat();
  const labels = choices
    .filter((choice) => idsOf(choice).some((id) => held.includes(id)))
    .map(({ label }) => label);
  return type === 'choice' ? labels[0] : labels;
}

/** A record's own values by key. Fields that have no value are left out. */
export function presentOwnValues(
  fields: readonly OwnField[],
  stored: StoredValues | null,
): Record<string, OwnValue> {
  const values: Record<string, OwnValue> = {};
  for (const field of fields) {
    const held = stored?.[field.slot];
    const value = held === undefined ? undefined : presentValue(field, held);
    if (value !== undefined) values[field.key] = value;
  }
  return values;
}
