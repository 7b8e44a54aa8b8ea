import { nameWordsSql, type Person, type PersonalDataHolder } from '../../citizens/index.js';
import { nameWords } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Marks, strikeOut } from './strike-out.js';

const SHORTEST_NUMBER = 7;

/** With a namesake in the register, the name is not the person's alone. */
async function unsharedNameWords(tx: Transaction, person: Person): Promise<Set<string>> {
  const words = new Set(person.ownWords);
  const names = person.versions.map(({ givenName, familyName }) => `${givenName ?? ''} ${familyName ?? ''}`);
  for (const name of new Set(names)) {
    const sql = new SqlParameters();
    const hasName = nameWordsSql(
      nameWords(name).map((word) => [word]),
      'whole',
      sql,
      tx.tenantId,
    );
    const namesakes = await tx.query(
      `SELECT FROM live_citizens WHERE ${hasName} AND id <> ALL(${sql.add(person.ids)}) LIMIT 1`,
      sql.values,
    );
    if (namesakes.length === 0) for (const word of nameWords(name)) words.add(word);
  }
  return words;
}

/** A household may share a phone or a mailbox, which is then the others' too. */
async function unshared(tx: Transaction, person: Person, field: 'phone' | 'email'): Promise<string[]> {
  const rows = await tx.query<{ value: string }>(
    `SELECT unnest($1::text[]) AS value
     EXCEPT SELECT ${field} COLLATE "default" FROM live_citizens WHERE ${field} = ANY($1) AND id <> ALL($2)`,
    [person.versions.flatMap((version) => version[field] ?? []), person.ids],
  );
  return rows.map(({ value }) => value);
}

async function marksOf(tx: Transaction, person: Person): Promise<Marks> {
  const digitsOf = (text: string | null): string => text?.replace(/\D/g, '') ?? '';
  const numbers = [
    ...person.versions.map(({ nationalId }) => digitsOf(nationalId)),
    ...(await unshared(tx, person, 'phone')).map((phone) => digitsOf(phone).slice(-10)),
  ];
  return {
    words: await unsharedNameWords(tx, person),
    rareWords: person.ownWords,
    numbers: numbers.filter((digits) => digits.length >= SHORTEST_NUMBER),
    emails: (await unshared(tx, person, 'email')).map((email) => email.toLowerCase()),
  };
}

/** Another resident's note is theirs, so it loses what points at the person and keeps the rest. */
async function strikeFromOtherNotes(tx: Transaction, person: Person): Promise<number> {
  const sql = new SqlParameters();
  const notes = await tx.query<{ id: string; text: string }>(
    `SELECT id, text FROM notes WHERE citizen_id <> ALL(${sql.add(person.ids)}) AND ${person.mentionSql('text', sql)} FOR UPDATE`,
    sql.values,
  );
  if (notes.length === 0) return 0;
  const marks = await marksOf(tx, person);
  let struck = 0;
  for (const { id, text } of notes) {
    struck += await tx.execute(
      'UPDATE notes SET text = $2, version = version + 1 WHERE id = $1 AND text <> $2',
      [id, strikeOut(text, marks)],
    );
  }
  return struck;
}

export const NOTES: PersonalDataHolder = {
  name: 'notes',
  title: { tr: 'Notlar', en: 'Notes' },
  async erase(tx, person) {
    const own = await tx.execute('DELETE FROM notes WHERE citizen_id = ANY($1)', [person.ids]);
    return own + (await strikeFromOtherNotes(tx, person));
  },
  retention: {
    category: 'bin',
    dispose: (tx, before) =>
      tx.execute(
        `DELETE FROM notes n USING citizens c WHERE n.deleted_at < $1 AND c.id = n.citizen_id AND c.legal_hold IS NULL`,
        [before],
      ),
  },
};

export const HISTORY: PersonalDataHolder = {
  name: 'history',
  title: { tr: 'Kayıt geçmişi', en: 'Record history' },
  // A merge that was undone has left the person's values in the other record's history.
  erase: (tx, person) =>
    tx.execute(
      `DELETE FROM citizen_versions WHERE citizen_id = ANY($1) OR change_id IN (
         SELECT change_id FROM citizen_versions WHERE citizen_id = ANY($1) AND snapshot ->> 'change_kind' = 'merge'
       )`,
      [person.ids],
    ),
};

export const BIN: PersonalDataHolder = {
  name: 'records',
  title: { tr: 'Kayıtlar', en: 'Records' },
  retention: {
    category: 'bin',
    async dispose(tx, before) {
      const { count } = await tx.queryOne<{ count: number }>(
        `WITH RECURSIVE lineages AS (
           SELECT id AS root, id, legal_hold FROM citizens WHERE deleted_at < $1 AND merged_into IS NULL
           UNION SELECT l.root, c.id, c.legal_hold FROM citizens c JOIN lineages l ON c.merged_into = l.id
         ), purged AS (
           DELETE FROM citizens WHERE deleted_at IS NOT NULL AND id IN (
             SELECT id FROM lineages WHERE root NOT IN (SELECT root FROM lineages WHERE legal_hold IS NOT NULL)
           ) RETURNING id
         ), details AS (
           DELETE FROM audit_details WHERE event_id IN (SELECT e.id FROM audit_events e JOIN purged p ON p.id = e.subject_id)
         )
         SELECT count(*) FROM purged`,
        [before],
      );
      return count;
    },
  },
};

export const AUDIT_DETAILS: PersonalDataHolder = {
  name: 'auditDetails',
  title: { tr: 'Denetim kaydı ayrıntıları', en: 'Audit details' },
  erase(tx, person) {
    const sql = new SqlParameters();
    const ids = sql.add(person.ids);
    // A namesake's own edits mention the same name, and must stay on record.
    const isAnothersEdit = `e.type IN ('citizen.created', 'citizen.updated') AND EXISTS (SELECT FROM citizens WHERE id = e.subject_id)`;
    return tx.execute(
      `DELETE FROM audit_details d USING audit_events e
       WHERE e.id = d.event_id AND (
         e.subject_id = ANY(${ids})
         OR NOT (${isAnothersEdit}) AND ${person.mentionSql('d.details::text || e.facts::text', sql)}
       )`,
      sql.values,
    );
  },
  retention: {
    category: 'logs',
    dispose: (tx, before) =>
      tx.execute(
        `DELETE FROM audit_details d USING audit_events e
         WHERE e.id = d.event_id AND e.created_at < $1
           AND NOT EXISTS (SELECT FROM citizens WHERE id = e.subject_id AND legal_hold IS NOT NULL)`,
        [before],
      ),
  },
};
