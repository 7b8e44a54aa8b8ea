import type { Slot } from '../../catalogue/index.js';

// Slots and keys hold only letters, digits and underscores, and choices' ids are integers, so they can stand in SQL.

export const hasJoinedChoices = ({ choices }: Slot): boolean =>
  choices.some(({ formerIds }) => formerIds.length > 0);

/** A record's value as a row of a file has it, in which a choice that was joined into another has that one's id. */
export function ownValueSql(record: string, field: Slot): string {
  const held = `(${record}.custom -> '${field.slot}')`;
  if (!hasJoinedChoices(field)) return held;
  const pairs = field.choices.flatMap(({ id, formerIds }) =>
    formerIds.map((former) => [former, id] as const),
  );
  const present = (id: string): string =>
    `coalesce('${JSON.stringify(Object.fromEntries(pairs))}'::jsonb -> (${id})::text, ${id})`;
  if (field.type === 'choice') return present(held);
  return `(SELECT jsonb_agg(DISTINCT id ORDER BY id)
    FROM (SELECT ${present('value')} AS id FROM jsonb_array_elements(${held})) ids)`;
}
