import { fold } from '@kutuk/locale/text';
import {
  type ColumnStyle,
  type FieldType,
  newOwnKey,
  newSlot,
  type OwnField,
  type Slot,
} from '../../catalogue/index.js';
import { type Mapping, ownEntries } from '../mapping/mapping.js';
import { invalidOption } from '../readers/readers.messages.js';
import { fieldHasTwoColumns, unknownOwnField } from './own-fields.messages.js';

/** A field that an import suggests, or is asked to create, for one of its columns. */
export interface ColumnField {
  column: number;
  label: string;
  type: FieldType;
  sensitive: boolean;
}

/** What a reader thread needs to know of a municipality's fields. */
export interface KnownFields {
  /** Retired ones included. */
  fields: readonly OwnField[];
  /** By `headerHashes`, the key of the field that a header was last imported into. */
  headers: Readonly<Record<string, string>>;
  /** The labels of the built-in fields, in every language. */
  reservedLabels: readonly string[];
}

export const NO_KNOWN_FIELDS: KnownFields = { fields: [], headers: {}, reservedLabels: [] };

/** A column, and the own field that it fills. */
export interface OwnTarget extends Slot {
  column: number;
  key: string;
  /** The field that the import must create first. Until then, the key and the slot are provisional. */
  newField?: ColumnField;
}

/** A target with what was learnt from the column's cells. Its `choices` include the new ones. */
export interface OwnColumn extends OwnTarget {
  style: ColumnStyle;
  newLabels: string[];
}

/** Two files with one new column may be uploaded before either is imported, so an equal field is used again. */
export function equalField(wanted: ColumnField, fields: readonly OwnField[]): OwnField | undefined {
  return fields.find(
    ({ label, type, sensitive, retiredAt }) =>
      !retiredAt &&
      fold(label) === fold(wanted.label) &&
      type === wanted.type &&
      (sensitive || !wanted.sensitive),
  );
}

export function targetOf(column: number, { key, slot, type, choices }: OwnField): OwnTarget {
  return { column, key, slot, type, choices };
}

/** The fields that the mapping names, and then the new ones. Throws a `ReadError` where they do not fit together. */
export function ownTargets(
  mapping: Mapping,
  newFields: readonly ColumnField[],
  fields: readonly OwnField[],
): OwnTarget[] {
  const targets = ownEntries(mapping).map(([key, column]) => {
    const field = fields.find((one) => one.key === key && !one.retiredAt);
    if (!field) throw invalidOption(unknownOwnField(key));
    return targetOf(column, field);
  });
  const taken: Pick<OwnField, 'key' | 'slot' | 'formerSlots'>[] = [...fields];
  for (const newField of newFields) {
    const { column, label, type } = newField;
    const equal = equalField(newField, fields);
    if (equal) {
      if (targets.some(({ key }) => key === equal.key)) throw invalidOption(fieldHasTwoColumns(equal.label));
      targets.push(targetOf(column, equal));
    } else {
      const place = { key: newOwnKey(label, taken), slot: newSlot(taken) };
      taken.push({ ...place, formerSlots: [] });
      targets.push({ column, ...place, type, choices: [], newField });
    }
  }
  return targets;
}
