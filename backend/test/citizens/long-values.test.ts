import { sharedKutuk, validNationalId } from '../support/index.js';

const kutuk = sharedKutuk();

it('finds a very long name by the same words in a search and in a filter', async () => {
  const { admin } = await kutuk.createTenant();
  const manyWords = `${'ab '.repeat(18)}Zühtü`;
  const manyLetters = `${'Abdurrahmanoğulları '.repeat(7)}Cevdet`;
  await admin.post('/citizens', { givenName: manyWords });
  await admin.post('/citizens', { givenName: manyLetters });
  const totals = async (text: string) => {
    const filter = JSON.stringify({ field: 'name', operator: 'startsWith', value: text });
    const totalOf = async (query: Record<string, string>) =>
      (await admin.get(`/citizens?${new URLSearchParams(query)}`)).total;
    return [await totalOf({ q: text }), await totalOf({ filter })];
  };
  expect(await totals('Zühtü')).toEqual([1, 1]);
  expect(await totals(manyLetters)).toEqual([1, 1]);
  // Only a name's first 120 characters are indexed.
  expect(await totals('Cevdet')).toEqual([0, 0]);
});

it('keeps a record number of eleven digits in the audit details, unless it is an identity number', async () => {
  const { id, admin } = await kutuk.createTenant();
  for (const externalId of ['20260000123', validNationalId(5)])
    await admin.post('/citizens', { givenName: 'Ali', externalId });
  const rows = await kutuk.sql(
    `SELECT details -> 'after' ->> 'externalId' AS kept FROM audit_details d JOIN audit_events e ON e.id = d.event_id
     WHERE e.tenant_id = $1 AND e.type = 'citizen.created' ORDER BY e.id`,
    [id],
  );
  expect(rows.map(({ kept }) => kept)).toEqual(['20260000123', `*********${validNationalId(5).slice(-2)}`]);
});
