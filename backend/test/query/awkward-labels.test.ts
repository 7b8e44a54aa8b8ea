import { importFile, previewFile, sharedKutuk, waitForImport } from '../support/index.js';

const kutuk = sharedKutuk();
const LABELS = [
  `'); DROP TABLE citizens --`,
  '=1+1',
  '__proto__',
  'constructor',
  '$1 \\ %s "x"',
  'ş'.repeat(190),
];
const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

it('keeps awkward labels of fields and choices as text, from an import to a query and back through an export', async () => {
  const { admin } = await kutuk.createTenant();
  const rows = LABELS.map((choice, row) => [`Er${'abcdef'[row]}`, 'Ali', ...LABELS.map(() => choice)]);
  const file = [['Soyad', 'Ad', ...LABELS], ...rows].map((row) => row.map(quoted).join(';')).join('\n');
  const { id, suggestedFields } = await previewFile(admin, file);
  const newFields = suggestedFields.map((field) => ({ ...field, type: 'choice' }));
  await admin.post(`/imports/${id}/commit`, { newFields });
  await waitForImport(admin, id);
  const fields = (await admin.all('/fields')).filter(({ builtIn }) => !builtIn);
  expect(fields.map(({ label, choices }) => [label, choices])).toEqual(LABELS.map((one) => [one, LABELS]));

  for (const { key, label } of fields) {
    const filter = { field: key, operator: 'is', value: label };
    const query = { filter, groupBy: [key], measures: [{ fn: 'share', filter }], orderBy: [{ by: key }] };
    expect((await admin.post('/query', query)).rows).toEqual([[label, 100]]);
  }

  const exported = await (await admin.fetch('POST', '/reports/export', { format: 'csv' })).text();
  expect(exported).not.toMatch(/(^|;)"?=/m);
  expect((await importFile(admin, exported, { onExisting: 'update' })).counts).toMatchObject({
    created: 0,
    updated: 0,
    skipped: LABELS.length,
  });
});

it('knows no field of another municipality', async () => {
  const [owner, other] = [await kutuk.createTenant(), await kutuk.createTenant()];
  const { key } = await owner.admin.post('/fields', { label: 'Gelir', type: 'number' });
  const refusals = [
    await other.admin.refusal('POST', '/query', { columns: [key] }),
    await other.admin.refusal('POST', '/query', { filter: { field: key, operator: 'present' } }),
    await other.admin.refusal('GET', `/citizens?sort=${key}`),
    await other.admin.refusal('POST', '/citizens', { givenName: 'Ali', custom: { [key]: 1 } }),
  ];
  expect(new Set(refusals)).toEqual(new Set(['400 invalid_request']));
});
