import { FILE_TYPES, laidOut, UP } from '../../../test/files/laid-out-file.js';
import { LAID_OUT_LISTS } from '../../../test/files/office-lists/laid-out.js';
import type { OfficeList } from '../../../test/files/office-lists/list.js';
import { PLAIN_LISTS } from '../../../test/files/office-lists/plain.js';
import { readFile } from '../../../test/files/read-file.js';

/** Each list is written in one format, and the formats take turns. A text file cannot merge cells downwards. */
function fileOf({ grid }: OfficeList, turn: number): Buffer {
  const type = FILE_TYPES[turn % FILE_TYPES.length]!;
  return laidOut({ Sayfa1: grid }, type === 'csv' && grid.flat().includes(UP) ? 'xlsx' : type);
}

const inTurns = (lists: OfficeList[]) => lists.map((list, turn) => [list.about, list, turn] as const);

it.each(inTurns(LAID_OUT_LISTS))('reads %s', async (_, list, turn) => {
  const { values, rejected } = await readFile(fileOf(list, turn));
  expect({ values, rejected }).toMatchObject({ values: list.records, rejected: [] });
});

it.each(inTurns(PLAIN_LISTS))('reads nothing into %s', async (_, list, turn) => {
  expect((await readFile(fileOf(list, turn))).values).toMatchObject(list.records);
});

describe('what first appears beyond the sample', () => {
  const page = (last: string) =>
    `<table><tr><td>Ad<td>Soyad<td>İlçe${'<tr><td>Ali<td>Er<td>Zara'.repeat(1300)}${last}</table>`;

  it.each([
    ['ditto_marks', '<tr><td>Nur<td>"<td>aynı', 'Er'],
    ['hidden_rows', '<tr style="display:none"><td>Nur<td>Ak<td>Zara', 'Ak'],
    ['group_headings', '<tr><td>Yalı Mahallesi<tr><td>Nur<td>Ak<td>Zara', 'Ak'],
    ['second_list', '<tr><td>İlçe<td>Soyad<td>Ad<tr><td>Zara<td>Ak<td>Nur', 'Ak'],
  ])('is told of after the import: %s', async (code, last, familyName) => {
    const { analysis, notices, values } = await readFile(page(last));
    expect([analysis.notices, notices, values.length]).toEqual([[], [`late_${code}`], 1301]);
    expect(values.at(-1)).toMatchObject({ givenName: 'Nur', familyName, district: 'Zara' });
  });

  it('stays as typed when ditto marks are turned off', async () => {
    const { notices, names } = await readFile(page('<tr><td>Nur<td>aynı'), { turnedOff: ['ditto_marks'] });
    expect([notices, names.at(-1)]).toEqual([[], 'Nur|aynı']);
  });
});
