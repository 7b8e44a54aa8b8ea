import { readFile } from '../../../test/files/read-file.js';
import { BOOK_TYPES, workbookOf } from '../../../test/files/write-file.js';
import { presentValue } from '../../catalogue/index.js';
import type { Overrides } from '../table/analysis.js';

/** Reads a file with all its suggested fields accepted, and gives each row's own values in their order. */
async function readAccepted(file: Buffer | string, overrides?: Overrides) {
  const newFields = (await readFile(file)).analysis.suggestedFields!;
  const { analysis, records, notices } = await readFile(file, { ...overrides, newFields });
  const rows = records.map(({ custom, unreadable }) =>
    analysis.plan.ownColumns!.map((own) => {
      const stored = custom?.[own.slot];
      return stored === undefined ? unreadable && { kept: unreadable[own.key] } : presentValue(own, stored);
    }),
  );
  return { newFields, rows, notices };
}

const list = (header: string, ...cells: string[]) =>
  [`Ad;Soyad;${header}`, ...cells.map((cell) => `Ali;Er;${cell}`)].join('\n');

it.each(BOOK_TYPES)('takes the numbers of a workbook written as %s as they are', async (bookType) => {
  const rows = [
    ['Ad', 'Soyad', 'Tutar'],
    ['Ali', 'Er', 1.125],
    ['Can', 'Ak', '1.125'],
    ['Nur', 'Su', '2.500,50'],
  ];
  expect((await readAccepted(workbookOf({ Liste: rows }, bookType))).rows).toEqual([
    [1.125],
    [1125],
    [2500.5],
  ]);
});

it.each(['xlsx', 'biff8'] as const)(
  'reads a percentage of %s as it is shown, and keeps its text for extra data',
  async (bookType) => {
    const file = workbookOf(
      {
        Liste: [
          ['Ad', 'Soyad', 'Oran'],
          ['Ali', 'Er', { t: 'n', v: 0.07, z: '0%' }],
          ['Can', 'Ak', { t: 'n', v: 1, z: '0.0%' }],
          ['Nur', 'Su', '%40'],
        ],
      },
      bookType,
    );
    expect((await readAccepted(file)).rows).toEqual([[7], [100], [40]]);
    expect((await readFile(file, { extraColumns: [2] })).values[0]!.extra).toEqual({ Oran: '0.07' });
  },
);

it('says when it guesses a decimal mark, and lets the user choose it', async () => {
  const file = list('Tutar', '1.250', '750');
  expect(await readAccepted(file)).toMatchObject({
    rows: [[1250], [750]],
    notices: ['decimal_comma_assumed'],
  });
  expect(await readAccepted(file, { decimalMark: '.' })).toMatchObject({
    rows: [[1.25], [750]],
    notices: [],
  });
});

it('takes styles and choices from rows beyond the sample', async () => {
  const early = Array<string>(1500).fill('1.250;03/04/2026;Kira');
  const { rows, notices } = await readAccepted(
    list('Tutar;Başvuru Tarihi;Konut', ...early, '2,500.75;12/31/2026;Lojman'),
  );
  expect([rows[0], rows.at(-1)]).toEqual([
    [1.25, '2026-03-04', 'Kira'],
    [2500.75, '2026-12-31', 'Lojman'],
  ]);
  expect(notices).toEqual([]);
});

it('suggests a label that is free for each column', async () => {
  const { newFields } = await readAccepted(list('Puan;PUAN;Mezhebi', '1;2;Hanefi'));
  expect(newFields).toEqual([
    { column: 2, label: 'Puan', type: 'number', sensitive: false },
    { column: 3, label: 'PUAN (2)', type: 'number', sensitive: false },
    { column: 4, label: 'Mezhebi', type: 'text', sensitive: true },
  ]);
});
