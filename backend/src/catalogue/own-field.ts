import { foldedWords } from '@kutuk/locale/text';

export const FIELD_TYPES = ['text', 'number', 'date', 'boolean', 'choice', 'choices'] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

export const MAX_OWN_FIELDS = 200;
export const MAX_CHOICES = 500;

const KEY_PREFIX = 'own_';
const MAX_KEY_LENGTH = 50;

/** Records store a choice's id, so renaming or joining choices rewrites no record. */
export interface Choice {
  readonly id: number;
  readonly label: string;
  /** The labels that it had, and those of the choices joined into it. Saved filters may still name them. */
  readonly formerLabels: readonly string[];
  /** The ids of the choices joined into it. Records may still hold them. */
  readonly formerIds: readonly number[];
}

/** A place in the `custom` column. Its type never changes, so a cast in SQL is safe for old versions too. */
export interface Slot {
  readonly slot: string;
  readonly type: FieldType;
  readonly choices: readonly Choice[];
}

/** A field that a municipality has added. It is plain data, so it can be handed to a worker thread. */
export interface OwnField extends Slot {
  readonly id: string;
  readonly key: string;
  readonly label: string;
  readonly sensitive: boolean;
  readonly position: number;
  readonly retiredAt: Date | null;
  /** Where its values stood before each change of type, oldest first. */
  readonly formerSlots: readonly Slot[];
}

export function hasChoices(type: FieldType): boolean {
  return type === 'choice' || type === 'choices';
}

/** Every slot in which a record may hold a value of the field, the present one first. */
export function slotsOf(field: OwnField): Slot[] {
  return [field, ...field.formerSlots.toReversed()];
}

/** The fields that are not retired. */
export function fieldsInUse(fields: readonly OwnField[]): OwnField[] {
  return fields.filter(({ retiredAt }) => !retiredAt);
}

/** The prefix keeps an own key from ever colliding with a built-in field that is added later. */
export function isOwnKey(key: string): boolean {
  return key.startsWith(KEY_PREFIX);
}

/** A key made from the label, such as `own_engel_orani`, that none of the fields has. */
export function newOwnKey(label: string, fields: readonly Pick<OwnField, 'key'>[]): string {
  const words = foldedWords(label).filter((word) => /^[a-z\d]+$/.test(word));
  const stem = (KEY_PREFIX + (words.join('_') || 'field')).slice(0, MAX_KEY_LENGTH);
  const taken = new Set(fields.map(({ key }) => key));
  let key = stem;
  for (let suffix = 2; taken.has(key); suffix++) key = `${stem}_${suffix}`;
  return key;
}

/** A slot that none of the fields uses or has used. It is short because every record repeats it. */
export function newSlot(fields: readonly Pick<OwnField, 'slot' | 'formerSlots'>[]): string {
  const slots = fields.flatMap((field) => [field, ...field.formerSlots]);
  return `f${Math.max(0, ...slots.map(({ slot }) => Number(slot.slice(1)))) + 1}`;
}
