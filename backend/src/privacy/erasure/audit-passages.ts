import type { Passage } from '../../citizens/index.js';
import type { EventWithDetails } from './audit-holder.repository.js';

interface Text {
  readonly text: string;
  /** Set where the text was put together from a given and a family name. */
  readonly givenName?: string;
}

const isString = (value: unknown): value is string => typeof value === 'string';

/** A filter's conditions as an object, so that they are read like a record's values. */
function conditionValues(list: unknown[]): Record<string, unknown> {
  const conditions = list as ({ field?: unknown; value?: unknown } | null)[];
  return Object.fromEntries(
    conditions.flatMap((one) => (isString(one?.field) ? [[one.field, one.value]] : [])),
  );
}

/** The strings of a JSON value. A given and a family name are joined, and a record number gets its label. */
function textsIn(json: unknown): Text[] {
  if (isString(json)) return [{ text: json }];
  if (typeof json !== 'object' || json === null) return [];
  const values = Array.isArray(json) ? conditionValues(json) : (json as Record<string, unknown>);
  const { givenName, familyName, externalId, q } = values;
  const recordNumber = isString(q) && /^\S{3,}$/.test(q) && /\d/.test(q) ? q : externalId;
  return [
    ...(isString(givenName) && isString(familyName)
      ? [{ text: `${givenName} ${familyName}`, givenName }]
      : []),
    ...(isString(recordNumber) ? [{ text: `Kayıt no ${recordNumber}` }] : []),
    ...Object.values(json).flatMap(textsIn),
  ];
}

/** The texts of an event. Its details are signed as a whole, so they can only be removed as a whole. */
export function auditPassages({ id, details, facts, subject }: EventWithDetails): Passage[] {
  const currentValues = new Set(textsIn(subject).map(({ text }) => text));
  const identity = subject
    ? [
        [subject.given_name, subject.family_name].join(' '),
        ['Kayıt no', subject.external_id].join(' '),
        ...['given_name', 'family_name', 'external_id', 'phone', 'email'].map((column) => subject[column]),
      ]
    : [];
  return textsIn([details, facts])
    .filter(({ text }) => !identity.includes(text))
    .map(({ text, givenName }) => ({
      kind: 'audit',
      rowId: id,
      text,
      citizenId: subject?.id ?? null,
      isIndivisible: true,
      mayBeTheirs: currentValues.has(text) || (givenName !== undefined && givenName === subject?.given_name),
      ignoresLoneWords: currentValues.has(text),
    }));
}
