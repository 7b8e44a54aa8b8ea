import { gridOf, laidOut } from '../files/laid-out-file.js';
import { previewFile, sharedKutuk, waitForImport } from '../support/index.js';

const kutuk = sharedKutuk();

it('keeps the suggested combinations when a client sends back the mapping and the suggested fields', async () => {
  const { admin } = await kutuk.createTenant();
  const file = 'Ad;Göbek Adı;Soyad;Baba/Ana Adı;Ölüm Tarihi\nAli;Can;Er;Veli / Gül;27.11.2022';
  const { id, mapping, notices, preview, suggestedFields } = await previewFile(admin, file);
  expect(mapping).toEqual({ givenName: 0, familyName: 2, fatherName: 3, motherName: 3 });
  expect(preview.combinations).toContainEqual({ columns: [0, 1], fields: ['givenName'] });
  expect(notices).toContainEqual({
    code: 'death_date',
    column: 4,
    canTurnOff: true,
    message: expect.any(String),
  });

  await admin.post(`/imports/${id}/commit`, { mapping, newFields: suggestedFields });
  await waitForImport(admin, id);
  expect(await admin.all('/citizens')).toMatchObject([
    {
      givenName: 'Ali Can',
      fatherName: 'Veli',
      motherName: 'Gül',
      status: 'deceased',
      custom: { own_olum_tarihi: '2022-11-27' },
    },
  ]);
});

it('takes chosen combinations, refuses unsound ones, and remembers them', async () => {
  const { admin } = await kutuk.createTenant();
  const file = 'Ad;Soyad;Alan 3;Alan 4;Alan 5\nAli;Er;13;4;1985';
  const { id } = await previewFile(admin, file);
  const date = { columns: [2, 3, 4], fields: ['birthDate'] };
  for (const combinations of [
    [date, date],
    [{ ...date, fields: ['phone', 'email'] }],
    [{ ...date, columns: [9] }],
  ]) {
    expect(await admin.refusal('POST', `/imports/${id}/commit`, { combinations })).toBe(
      '400 invalid_request',
    );
  }
  await admin.post(`/imports/${id}/commit`, { combinations: [date] });
  await waitForImport(admin, id);

  const next = await previewFile(admin, file.replace('Ali', 'Can'));
  expect(next.preview).toMatchObject({ source: 'remembered', combinations: [date] });
  await admin.post(`/imports/${next.id}/commit`, { mapping: { ...next.mapping, familyName: undefined } });
  await waitForImport(admin, next.id);
  expect(await admin.all('/citizens')).toMatchObject(Array(2).fill({ birthDate: '1985-04-13' }));
});

it('imports a sheet for each neighbourhood in one go, and reports lines by their list', async () => {
  const { admin } = await kutuk.createTenant();
  const sheets = {
    'Gül Mah.': gridOf('Ad;Soyad', 'Ali;Er'),
    'Lale Mah.': gridOf('Ad;Soyad', 'Nur;Ak', 'Nur;Ak'),
  };
  const { id, preview } = await previewFile(admin, laidOut(sheets, 'xlsx'), 'mahalleler.xlsx');
  expect(preview.sheetsRead).toEqual([0, 1]);
  await admin.put(`/imports/${id}/options`, { turnedOff: ['sheets_joined'] });
  expect((await waitForImport(admin, id, 'ready')).preview.sheetsRead).toHaveLength(1);
  await admin.put(`/imports/${id}/options`, { sheetsRead: [0, 1] });
  await waitForImport(admin, id, 'ready');

  await admin.post(`/imports/${id}/commit`);
  await waitForImport(admin, id);
  expect(await admin.all('/citizens?sort=createdAt')).toMatchObject([
    { givenName: 'Ali', neighbourhood: 'Gül Mah.', source: { line: 2 } },
    { givenName: 'Nur', neighbourhood: 'Lale Mah.', source: { line: 2 } },
  ]);
  expect((await admin.get(`/imports/${id}/rows`)).items).toMatchObject([
    { line: 3, list: 2, outcome: 'skipped' },
  ]);
});
