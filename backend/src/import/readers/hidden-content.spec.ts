import * as sheetjs from '@e965/xlsx';
import iconv from 'iconv-lite';
import { readFile } from '../../../test/files/read-file.js';
import { xlsxAround, zipOf } from '../../../test/files/write-file.js';

const LIST = [
  ['Ad', 'Soyad'],
  ['Ali', 'Er'],
  ['Nur', 'Ak'],
];

const odsRow = (cells: string[], attributes = '') =>
  `<table:table-row ${attributes}>${cells.map((text) => (text[0] === '<' ? text : `<table:table-cell><text:p>${text}</text:p></table:table-cell>`)).join('')}</table:table-row>`;
const odsOf = (...rows: string[]) =>
  zipOf({ 'content.xml': `<table:table table:name="A">${rows.join('')}</table:table>` });
const xmlRow = (cells: string[], attributes = '') =>
  `<Row ${attributes}>${cells.map((text) => (text[0] === '<' ? text : `<Cell><Data ss:Type="String">${text}</Data></Cell>`)).join('')}</Row>`;
const xmlOf = (...sheets: string[]) =>
  `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">${sheets.map((sheet, at) => `<Worksheet ss:Name="${at}">${sheet}</Worksheet>`).join('')}</Workbook>`;

function record(type: number, ...parts: (number[] | Buffer)[]): Buffer {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(Uint16Array.of(type, data.length).buffer), data]);
}

/** A sheet of Excel 4, or of Excel 97 without its container, with any further records. */
function xlsOf(rows: string[][], { encoding = 'latin1', is97 = false }, ...more: Buffer[]): Buffer {
  const labels = rows.flatMap((cells, row) =>
    cells.map((text, column) =>
      record(0x204, [row, 0, column, 0, 0, 0, text.length, 0], is97 ? [0] : [], iconv.encode(text, encoding)),
    ),
  );
  const body = [...more, ...labels, record(0x0a)];
  if (!is97) return Buffer.concat([record(0x409, [0, 0, 0x10, 0, 0, 0]), ...body]);
  const start = (kind: number) => record(0x809, [0, 6, kind, 0, 0, 0, 0, 0]);
  return Buffer.concat([
    start(5),
    record(0x85, [29, 0, 0, 0, 0, 0, 1, 0, 65]),
    record(0x0a),
    start(0x10),
    ...body,
  ]);
}

describe('hidden rows', () => {
  it.each([
    ['ODS', odsOf(...LIST.map((cells, at) => odsRow(cells, at === 2 ? 'table:visibility="filter"' : '')))],
    ['XML', xmlOf(LIST.map((cells, at) => xmlRow(cells, at === 2 ? 'ss:Hidden="1"' : '')).join(''))],
    ['HTML', '<table><tr><td>Ad<td>Soyad<tr><td>Ali<td>Er<tr style="display: none"><td>Nur<td>Ak</table>'],
    [
      'XLS',
      xlsOf(LIST, { is97: true }, record(0x208, [2, 0, 0, 0, 2, 0, 255, 0, 0, 0, 0, 0, 0x20, 1, 15, 0])),
    ],
  ])('of %s are read and told of, or left out', async (_, file) => {
    expect(await readFile(await file)).toMatchObject({
      names: ['Ali|Er', 'Nur|Ak'],
      notices: ['hidden_rows'],
    });
    expect(await readFile(await file, { turnedOff: ['hidden_rows'] })).toMatchObject({
      names: ['Ali|Er'],
      ignored: [{ line: 3, reason: 'hidden' }],
    });
  });
});

it.each(['xlsx', 'xlml'] as const)('passes over a hidden sheet of %s, and tells of it', async (bookType) => {
  const book = sheetjs.utils.book_new();
  sheetjs.utils.book_append_sheet(book, sheetjs.utils.aoa_to_sheet(LIST), 'Önceki');
  sheetjs.utils.book_append_sheet(book, sheetjs.utils.aoa_to_sheet(LIST.slice(0, 2)), 'Güncel');
  sheetjs.utils.book_set_sheet_visibility(book, 0, 1);
  const file = sheetjs.write(book, { type: 'buffer', bookType });
  expect(await readFile(file)).toMatchObject({ names: ['Ali|Er'], notices: ['hidden_sheets'] });
});

describe('a formula', () => {
  const inline = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const xlsxWith = (cell: string) =>
    xlsxAround(`<row>${inline('Ad')}${inline('Soyad')}</row><row>${inline('Ali')}${cell}</row>`);

  it.each([
    ['XLSX', xlsxWith('<c t="str"><f>A1</f></c>')],
    ['ODS', odsOf(odsRow(LIST[0]!), odsRow(['Ali', '<table:table-cell table:formula="of:=[.A1]"/>']))],
    ['XML', xmlOf(xmlRow(LIST[0]!) + xmlRow(['Ali', '<Cell ss:Formula="=R1C1"/>']))],
    [
      'XLS',
      xlsOf([LIST[0]!, ['Ali']], { is97: true }, record(6, [1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255])),
    ],
  ])('with no saved result is unreadable in %s', async (_, file) => {
    const { records, notices } = await readFile(await file);
    expect([records[0]!.unreadable, notices]).toEqual([
      { familyName: '#FORMÜL!' },
      ['formulas_without_result'],
    ]);
  });

  it('whose result is an empty text is empty', async () => {
    const { records } = await readFile(await xlsxWith('<c t="str"><f>""</f><v></v></c>'));
    expect(records).toMatchObject([{ unreadable: null }]);
  });
});

describe('an old XLS file', () => {
  const codePage = (page: number) => record(0x42, [page % 256, page >> 8]);
  const turkish = [
    ['Adı', 'Soyadı'],
    ['Şükrü', 'Işık'],
  ];

  it.each([
    ['windows-1254', 1252, ['code_page_assumed']],
    ['cp857', 437, ['code_page_assumed']],
    ['windows-1254', 1254, []],
  ])('in %s that declares the code page %i is read as Turkish', async (encoding, page, notices) => {
    expect(await readFile(xlsOf(turkish, { encoding }, codePage(page)))).toMatchObject({
      names: ['Şükrü|Işık'],
      notices,
    });
  });

  it('of Excel 95 in a container is read as Turkish too', async () => {
    const book = sheetjs.utils.book_new();
    sheetjs.utils.book_append_sheet(book, sheetjs.utils.aoa_to_sheet([LIST[0]!, ['12345', 'Er']]), 'Liste');
    const file = sheetjs.write(book, { type: 'buffer', bookType: 'biff5' });
    // SheetJS writes no Turkish letters in this format.
    iconv.encode('Şükrü', 'windows-1254').copy(file, file.indexOf('12345'));
    expect((await readFile(file)).names).toEqual(['Şükrü|Er']);
  });

  it('in another script is read by its code page, or by the one that the user chooses', async () => {
    const [rows, encoding] = [[LIST[0]!, ['Ольга', 'Иванова']], 'windows-1251' as const];
    expect((await readFile(xlsOf(rows, { encoding }, codePage(1251)))).names).toEqual(['Ольга|Иванова']);
    expect((await readFile(xlsOf(rows, { encoding }), { encoding })).names).toEqual(['Ольга|Иванова']);
  });
});

it.each([
  ['a calendar', 'BEGIN:VCALENDAR\nVERSION:2.0\n'],
  ['contacts', 'dn: cn=Ali Er\ncn: Ali Er\n'],
  ['an e-mail', 'From: a@example.org\nTo: b@example.org\nSubject: Liste\n\nAd;Soyad\n'],
  ['an SQL dump', "-- dump\nINSERT INTO kisiler VALUES ('Ali','Er');\n"],
  ['a database', Buffer.from(`307e0c1502000000280129000000${'20'.repeat(3000)}`, 'hex')],
])('refuses %s by name', async (kind, file) => {
  await expect(readFile(file)).rejects.toMatchObject({
    code: 'unsupported_format',
    text: { en: expect.stringContaining(kind) },
  });
});

describe('a file with a password is refused as such', () => {
  const noise = Buffer.from(Array.from({ length: 600 }, (_, at) => (at * 197) % 256));
  const manifest = (path: string) =>
    `<manifest:manifest><manifest:file-entry manifest:full-path="${path}"><manifest:encryption-data/></manifest:file-entry></manifest:manifest>`;
  const lockedXlsx = () => {
    const container = sheetjs.CFB.utils.cfb_new();
    for (const name of ['EncryptionInfo', 'EncryptedPackage'])
      sheetjs.CFB.utils.cfb_add(container, name, noise);
    return sheetjs.CFB.write(container, { type: 'buffer' });
  };

  it.each([
    [
      'an ODS whose parts are encrypted',
      () => zipOf({ 'content.xml': noise, 'META-INF/manifest.xml': manifest('content.xml') }),
    ],
    [
      'an ODS that is encrypted as a whole',
      () => zipOf({ 'encrypted-package': noise, 'META-INF/manifest.xml': manifest('encrypted-package') }),
    ],
    ['an XLSX', lockedXlsx],
  ])('%s', async (_, write) => {
    await expect(readFile(await write())).rejects.toMatchObject({
      code: 'unsupported_format',
      text: { en: expect.stringContaining('password') },
    });
  });
});
