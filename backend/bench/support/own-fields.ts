import type { Client, Kutuk } from '../../test/support/index.js';

const CHOICES = ['Gıda', 'Kömür', 'Nakdi', 'Kira', 'Eğitim'];
const CHOICE = `(choices -> floor(random() * ${CHOICES.length})::int -> 'id')`;

/** Each field's label and type, and the SQL of a random value. */
const OWN_FIELDS = [
  ['Gelir', 'number', 'round((random() * 40000)::numeric, 2)'],
  ['Engel Oranı', 'number', 'floor(random() * 100)::int'],
  ['Kira', 'number', 'floor(random() * 20000)::int'],
  ['Başvuru Tarihi', 'date', `DATE '2024-01-01' + floor(random() * 1000)::int`],
  ['Son Ziyaret', 'date', `DATE '2025-01-01' + floor(random() * 600)::int`],
  ['Kirada mı', 'boolean', 'random() < 0.4'],
  ['Çalışıyor mu', 'boolean', 'random() < 0.5'],
  ['Öncelik', 'choice', CHOICE],
  ['Yardım Türü', 'choices', `jsonb_build_array(${CHOICE})`],
  ['Dosya Notu', 'text', `'Dosya ' || floor(random() * 100000)`],
] as const;

/** Gives every resident a value in each of ten own fields, and leaves the table as compact as an import would. */
export async function addOwnFields(kutuk: Kutuk, admin: Client) {
  const entries: string[] = [];
  for (const [label, type, value] of OWN_FIELDS) {
    const { id } = await admin.post('/fields', {
      label,
      type,
      choices: type.startsWith('choice') ? CHOICES : undefined,
    });
    const [{ slot, choices }] = await kutuk.sql('SELECT slot, choices::text FROM own_fields WHERE id = $1', [
      id,
    ]);
    entries.push(`'${slot}', ${value.replace('choices', `'${choices}'::jsonb`)}`);
  }
  // Building the indexes once is much faster than updating them for each record.
  const indexes =
    await kutuk.sql(`SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition
    FROM pg_index WHERE indrelid = 'citizens'::regclass AND NOT indisunique`);
  await kutuk.sql(`DROP INDEX ${indexes.map(({ name }) => name).join(', ')};
    ALTER TABLE citizens DISABLE TRIGGER USER;
    UPDATE citizens SET custom = jsonb_build_object(${entries.join(', ')});
    ALTER TABLE citizens ENABLE TRIGGER USER`);
  await kutuk.sql('VACUUM FULL citizens');
  await kutuk.sql(indexes.map(({ definition }) => definition).join('; '));
  await kutuk.sql('VACUUM ANALYZE citizens');
  await kutuk.sql('CHECKPOINT');
}
