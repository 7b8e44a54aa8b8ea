import { buffer } from 'node:stream/consumers';
import { LANGUAGES } from '@kutuk/locale/language';
import { maskNationalId } from '@kutuk/locale/national-id';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readCells, readFile } from '../../../test/files/read-file.js';
import { BOOK_TYPES, csvOf, htmlOf, workbookOf } from '../../../test/files/write-file.js';
import { CITIZEN_FIELDS, FIELDS, VALUE_LABELS } from '../../catalogue/index.js';
import { generateResidents, RESIDENT_HEADERS, residentCells } from '../../demo/index.js';
import { writeTable } from '../../platform/tables/send-table.js';
import { TABLE_FORMATS } from '../../platform/tables/table.js';
import { DelimitedParser } from '../readers/delimited-parser.js';
import { ReadError } from '../readers/read-error.js';

const seeded = (numRuns: number) => ({ seed: 20_260_101, numRuns });
const textOf = (characters: string) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 12 });
const TURKISH = 'abzAZ09çğıöşüÇĞİÖŞÜ';

/** Rows of one width under a plain header, each with something in its first cell. */
function tableOf(cell: fc.Arbitrary<string>) {
  return fc
    .integer({ min: 3, max: 6 })
    .chain((width) =>
      fc
        .array(fc.array(cell, { minLength: width - 1, maxLength: width - 1 }), { minLength: 1, maxLength: 8 })
        .map((rows) => [
          Array.from({ length: width }, (_, column) => `Başlık${column}`),
          ...rows.map((cells, row) => [`Şu${row}`, ...cells]),
        ]),
    );
}

const withoutEmptyEnds = (rows: string[][]) =>
  rows.map((cells) => cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1));

const dialects = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  quoteAll: fc.boolean(),
});
const anyText = tableOf(textOf(`${TURKISH} ,;|\t"'\r\n=`));

describe('any table reads back equal', () => {
  it('from text in any dialect and encoding', async () => {
    const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1254', 'cp857');
    await fc.assert(
      fc.asyncProperty(
        anyText,
        dialects,
        encodings,
        fc.boolean(),
        async (rows, dialect, encoding, addBOM) => {
          expect(await readCells(iconv.encode(csvOf(rows, dialect), encoding, { addBOM }))).toEqual(rows);
        },
      ),
      seeded(500),
    );
  });

  it('wherever the text is cut into pieces', () => {
    fc.assert(
      fc.property(anyText, dialects, fc.integer({ min: 1, max: 9 }), (rows, dialect, size) => {
        const text = csvOf(rows, dialect);
        const newParser = () => new DelimitedParser({ separator: dialect.separator, quote: '"' });
        const parser = newParser();
        const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g'))!;
        const read = pieces.flatMap((piece, index) => parser.push(piece, index === pieces.length - 1));
        expect(read).toEqual(newParser().push(text, true));
        expect(read.map(({ cells }) => cells)).toEqual(rows);
      }),
      seeded(300),
    );
  });

  const markupText = tableOf(textOf(`${TURKISH} ,;"'<>&😀Ж`).map((text) => text.trim().replace(/ +/g, ' ')));

  it.each(BOOK_TYPES)('from a workbook written as %s', async (bookType) => {
    await fc.assert(
      fc.asyncProperty(markupText, fc.boolean(), async (rows, isShared) => {
        const sharedStrings = isShared || bookType === 'biff8';
        const file = workbookOf({ Notlar: [['x']], Liste: rows }, bookType, { sharedStrings });
        expect(await readCells(file, 1)).toEqual(withoutEmptyEnds(rows));
      }),
      seeded(20),
    );
  });

  it('from an HTML table', async () => {
    await fc.assert(
      fc.asyncProperty(markupText, async (rows) => {
        expect(await readCells(htmlOf(rows))).toEqual(withoutEmptyEnds(rows));
      }),
      seeded(100),
    );
  });
});

describe('a list of residents gives the same records', () => {
  const residents = [...generateResidents({ count: 40, seed: 7, faultRate: 0, duplicateRate: 0 })];
  const rows = residents.map(residentCells);

  it('in any order of columns, with or without titles, totals and repeated headers', async () => {
    const { values: expected } = await readFile(csvOf([[...RESIDENT_HEADERS], ...rows]));
    expect(expected).toMatchObject(
      residents.map(({ nationalId, givenName, birthDate, phone }) => ({
        nationalId,
        givenName,
        birthDate,
        phone,
      })),
    );

    const orders = fc.shuffledSubarray([...RESIDENT_HEADERS.keys()], { minLength: RESIDENT_HEADERS.length });
    const trimmings = fc.record({ title: fc.boolean(), total: fc.boolean(), repeatAt: fc.nat(rows.length) });
    await fc.assert(
      fc.asyncProperty(orders, dialects, trimmings, async (order, dialect, { title, total, repeatAt }) => {
        const [header, ...body] = [RESIDENT_HEADERS, ...rows].map((cells) => order.map((at) => cells[at]!));
        const table = [
          ...(title ? [['ÖRNEK BELEDİYESİ'], ['Tarih:', '12.03.2024'], ['']] : []),
          header!,
          ...body.toSpliced(repeatAt, 0, header!),
          ...(total ? [[''], ['Toplam', '40'], ['Hazırlayan: Ayşe Er']] : []),
        ];
        expect((await readFile(csvOf(table, dialect))).values).toEqual(expected);
      }),
      seeded(20),
    );
  });

  const forms = TABLE_FORMATS.flatMap((format) => LANGUAGES.map((language) => ({ format, language })));

  it.each(forms)('from our own $format export in $language', async ({ format, language }) => {
    const person = {
      ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])),
      externalId: '007',
      nationalId: '10000000900',
      givenName: '@Ali',
      familyName: "'=Er",
      birthDate: '1899-04-03',
      gender: 'female' as const,
      motherName: 'Gül',
      fatherName: 'Can',
      birthPlace: 'Sivas',
      province: 'Ankara',
      district: 'Çankaya',
      neighbourhood: 'Kızılay',
      address: '=1+1; "Mavi" Apt.',
      postalCode: '06100',
      phone: '+905321234567',
      email: 'ali@example.org',
      occupation: '-Usta',
      status: 'moved' as const,
    };
    const written: Record<string, string> = {
      ...person,
      nationalId: maskNationalId(person.nationalId),
      gender: VALUE_LABELS[person.gender][language],
      status: VALUE_LABELS[person.status][language],
    };
    const columns = CITIZEN_FIELDS.map((field) => ({
      header: FIELDS[field].label[language],
      holdsDays: field === 'birthDate',
    }));
    const table = { name: 'Sakinler', columns, rows: [CITIZEN_FIELDS.map((field) => written[field])] };

    const { records } = await readFile(await buffer(writeTable(table, format)));
    expect(records).toMatchObject([{ values: { ...person, nationalId: null }, unreadable: null }]);
  });
});

describe('a damaged file', () => {
  const rows = [
    ['Ad', 'Soyad', 'Doğum Tarihi'],
    ['Ali', 'Er', '13.04.1985'],
  ];
  const files = [Buffer.from(csvOf(rows, { quoteAll: true })), Buffer.from(htmlOf(rows))].concat(
    (['xlsx', 'ods', 'xlml'] as const).map((bookType) => workbookOf({ Liste: rows }, bookType)),
  );

  it('is read or refused with a reason, and never crashes the reader', async () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...files), damage, fc.option(fc.nat()), async (file, edits, cut) => {
        const bytes = Buffer.from(file);
        for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
        const outcome = await readFile(
          bytes.subarray(0, cut === null || cut % 3 ? undefined : cut % bytes.length),
        ).catch((error) => error);
        expect(outcome instanceof ReadError || 'records' in outcome).toBe(true);
      }),
      seeded(200),
    );
  });
});
