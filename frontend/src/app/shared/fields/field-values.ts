import { CitizenFields } from '../../api/models/citizen-fields';
import { Field } from '../../api/models/field';
import { Citizen } from '../register';

/** Null where the value is unknown. */
export type FieldValue = Citizen['custom'][string] | null;

/** A record's built-in and own values alike, by key. */
export type FieldValues = Readonly<Record<string, FieldValue | undefined>>;

export function valueIn(citizen: Pick<Citizen, 'custom'>, key: string): FieldValue {
  return citizen.custom[key] ?? (citizen as unknown as FieldValues)[key] ?? null;
}

/** The values as a request has them, with those of own fields under `custom`. */
export function requestOf(values: FieldValues, fields: readonly Field[]): CitizenFields {
  const given = (isBuiltIn: boolean): [string, unknown][] =>
    fields
      .filter(({ key, builtIn }) => builtIn === isBuiltIn && key in values)
      .map(({ key }) => [key, values[key]]);
  const own = given(false);
  return Object.fromEntries(own.length ? [...given(true), ['custom', Object.fromEntries(own)]] : given(true));
}
