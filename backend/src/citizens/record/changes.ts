import { maskNationalId } from '@kutuk/locale/national-id';
import type { EventContent } from '../../audit/index.js';
import {
  CITIZEN_FIELDS,
  isOwnKey,
  type OwnField,
  presentValue,
  type RecordValues,
  type Slot,
  slotsOf,
  type StoredValues,
} from '../../catalogue/index.js';

export interface FieldChange {
  /** A field's key, or `extra.` and a column's name. */
  field: string;
  before: string | null;
  after: string | null;
}

type Side = Partial<RecordValues>;

const BUILT_IN_VALUES = [...CITIZEN_FIELDS, 'householdId'] as const;

function builtInChanges(before: Side, after: Side): FieldChange[] {
  return BUILT_IN_VALUES.filter((field) => (before[field] ?? null) !== (after[field] ?? null)).map(
    (field) => {
      const show = ({ [field]: value = null }: Side): string | null =>
        value && field === 'nationalId' ? maskNationalId(value) : value;
      return { field, before: show(before), after: show(after) };
    },
  );
}

function labelsIn(slot: Slot, custom: StoredValues | null | undefined): string[] {
  const stored = custom?.[slot.slot];
  return stored === undefined ? [] : [presentValue(slot, stored) ?? []].flat().map(String);
}

/** A change of type moves a value to another slot, so each side is read from whichever changed slot has one. */
function ownChanges(before: Side, after: Side, fields: readonly OwnField[]): FieldChange[] {
  if (!before.custom && !after.custom) return [];
  return fields.flatMap((field) => {
    const changed = slotsOf(field).filter(
      (slot) =>
        JSON.stringify(labelsIn(slot, before.custom)) !== JSON.stringify(labelsIn(slot, after.custom)),
    );
    const show = ({ custom }: Side): string | null =>
      changed.map((slot) => labelsIn(slot, custom).join(', ')).find(Boolean) ?? null;
    return changed.length > 0 ? [{ field: field.key, before: show(before), after: show(after) }] : [];
  });
}

function extraChanges(before: Side, after: Side): FieldChange[] {
  const [old, next] = [
    new Map(Object.entries(before.extra ?? {})),
    new Map(Object.entries(after.extra ?? {})),
  ];
  return [...new Set([...old.keys(), ...next.keys()])]
    .filter((name) => old.get(name) !== next.get(name))
    .map((name) => ({
      field: `extra.${name}`,
      before: old.get(name) ?? null,
      after: next.get(name) ?? null,
    }));
}

/** The values that differ, as text and with identity numbers masked. A missing side counts as empty. */
export function changesBetween(before: Side, after: Side, fields: readonly OwnField[]): FieldChange[] {
  return [
    ...builtInChanges(before, after),
    ...ownChanges(before, after, fields),
    ...extraChanges(before, after),
  ];
}

export function auditedChanges(subjectId: string, changes: FieldChange[]): EventContent {
  const side = (name: 'before' | 'after'): object =>
    Object.fromEntries(changes.map((c) => [c.field, c[name]]));
  // Facts can never be erased, and even the name of an own field or an extra column may say what a person has.
  const names = changes.map(({ field }) => (isOwnKey(field) ? 'custom' : field.replace(/\..*/s, '')));
  return {
    subjectId,
    facts: { fields: [...new Set(names)] },
    details: { before: side('before'), after: side('after') },
  };
}
