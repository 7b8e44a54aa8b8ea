import pg from 'pg';
import { type FieldType, idsOf, type OwnField } from '../../catalogue/index.js';
import { CITIZENS_COLUMNS, type SchemaColumn } from './schema.js';

const SQL_TYPES: Record<FieldType, string> = {
  text: 'text',
  number: 'numeric',
  date: 'date',
  boolean: 'boolean',
  choice: 'text',
  choices: 'text[]',
};

/** Free text may hold anything, so it counts as personal. A number may be someone's phone or account. */
export function ownColumn({ key, type, label }: OwnField): SchemaColumn {
  return {
    name: key,
    type: SQL_TYPES[type],
    exposure: type === 'text' ? 'personal' : type === 'number' ? 'number' : 'open',
    description: label,
  };
}

function valueSql({ slot, type, choices }: OwnField): string {
  const name = pg.escapeLiteral(slot);
  if (type === 'choice') {
    const labels = Object.fromEntries(
      choices.flatMap((choice) => idsOf(choice).map((id) => [id, choice.label])),
    );
    return `${pg.escapeLiteral(JSON.stringify(labels))}::jsonb ->> (custom ->> ${name})`;
  }
  if (type === 'choices') {
    const labels = choices.map((choice) => {
      const isHeld = idsOf(choice).map((id) => `custom -> ${name} @> '${id}'`);
      return `CASE WHEN ${isHeld.join(' OR ')} THEN ${pg.escapeLiteral(choice.label)} END`;
    });
    return `CASE WHEN custom ? ${name} THEN array_remove(ARRAY[${labels.join(', ')}]::text[], NULL) END`;
  }
  return `(custom ->> ${name})::${SQL_TYPES[type]}`;
}

/**
 * Wraps a checked SELECT so that `citizens` has a typed column for each of the fields, in place of the view's `custom`.
 * One view serves all tenants, so it cannot have those columns itself. The line break ends a closing comment.
 */
export function withOwnColumns(select: string, fields: readonly OwnField[]): string {
  const columns = [
    ...CITIZENS_COLUMNS.map(({ name }) => name),
    ...fields.map((field) => `${valueSql(field)} AS ${pg.escapeIdentifier(field.key)}`),
  ];
  return `WITH citizens AS NOT MATERIALIZED (SELECT ${columns.join(', ')} FROM sandbox.citizens)
    SELECT * FROM (${select}\n) result`;
}
