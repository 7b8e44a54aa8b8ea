import { BUILT_IN, isSameLabel, MAX_CHOICES, MAX_OWN_FIELDS, type OwnField } from '../catalogue/index.js';
import { notFound, Problem } from '../platform/http/problem.js';
import { MESSAGES } from './fields.messages.js';

/** The own field with this id. A built-in field's id is its key. */
export function ownFieldOf(fields: readonly OwnField[], id: string): OwnField {
  const field = fields.find((one) => one.id === id.toLowerCase());
  if (field) return field;
  throw BUILT_IN.find(id) ? new Problem(409, 'built_in_field', MESSAGES.builtIn) : notFound();
}

export const RESERVED_LABELS = BUILT_IN.fields.flatMap(({ label }) => [label.tr, label.en]);

type NamedField = Pick<OwnField, 'label' | 'retiredAt'>;

/** Imports and questions find a field by its label, without case or accents and in either language. */
export function requireFreeLabel(label: string, others: readonly NamedField[]): void {
  const own = others.find((field) => isSameLabel(field.label, label));
  const taken = own?.label ?? RESERVED_LABELS.find((other) => isSameLabel(other, label));
  if (taken === undefined) return;
  throw new Problem(
    409,
    'label_in_use',
    own?.retiredAt ? MESSAGES.labelOfRetired(taken) : MESSAGES.labelInUse(taken),
  );
}

export function requireRoomForField(fields: readonly NamedField[]): void {
  if (fields.filter(({ retiredAt }) => !retiredAt).length < MAX_OWN_FIELDS) return;
  throw new Problem(409, 'too_many_fields', MESSAGES.tooManyFields);
}

/** Throws what adding fields with these labels would throw, without adding them. */
export function requireAddable(wanted: readonly { label: string }[], fields: readonly OwnField[]): void {
  const all: NamedField[] = [...fields];
  for (const { label } of wanted) {
    requireFreeLabel(label, all);
    requireRoomForField(all);
    all.push({ label, retiredAt: null });
  }
}

export function requireFewEnoughChoices({ label, choices }: Pick<OwnField, 'label' | 'choices'>): void {
  if (choices.length > MAX_CHOICES)
    throw new Problem(409, 'too_many_choices', MESSAGES.tooManyChoices(label));
}
