import { addDays, partsOf } from '@kutuk/locale/calendar';
import fc from 'fast-check';
import { readFile } from '../../../test/files/read-file.js';
import { csvOf } from '../../../test/files/write-file.js';
import { cleanDate, type DateRules, UNREADABLE } from '../../catalogue/index.js';
import { cleanNationalId, cleanPhone } from './numbers.js';
import { genderOf, provinceOf, splitFullName } from './words.js';

const RULES: DateRules = { order: 'dayFirst', date1904: false, today: '2026-06-15' };

describe('dates', () => {
  it.each([
    ...['3 NİSAN 1985', '3 Nisan 1985 Çarşamba', '3/Nis/85', '3Nisan1985', '3.IV.1985', '03.04.1985.'],
    ...['April 3, 1985', '03-Apr-1985', '3rd of April 1985', '03APR1985', '1985/4/3', '03 04 1985'],
    ...['03,04,1985', '03041985', '3041985', '19850403.0', "'03.04.1985", '٠٣/٠٤/١٩٨٥', '31140,0', '31.140'],
    ...['03.04.1985 14:30', '3/4/1985 12:00:00 AM', '1985-04-03T23:30:00-05:00', '1985-04-03T00:00:00.000Z'],
    ...['Wed Apr 03 1985 00:00:00 GMT+0300 (TRT)', '1985-04-02T22:00:00.000Z'],
  ])('reads %s', (text) => {
    expect(cleanDate(text, RULES)).toBe('1985-04-03');
  });

  it.each(['1985', 'Nisan 1985', '1985.04', '00.00.1985', '45', '29.02.1900', '04/13/1985', '030485', 'dün'])(
    'does not guess at %s',
    (text) => {
      expect(cleanDate(text, RULES)).toBe(UNREADABLE);
    },
  );

  it.each(['00.00.0000', '0000-00-00', '0001-01-01T00:00:00', '00.01.1900', '30.12.1899'])(
    'takes %s as unset',
    (text) => {
      expect(cleanDate(text, RULES)).toBeNull();
    },
  );

  it('never puts a two-digit year in the future', () => {
    expect(['15.06.26', '16.06.26'].map((text) => cleanDate(text, RULES))).toEqual([
      '2026-06-15',
      '1926-06-16',
    ]);
  });

  it('reads any day in either order, and as a serial of either system', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 3700, max: 50_000 }),
        fc.constantFrom('.', '/', '-', ' '),
        (serial, mark) => {
          const expected = addDays('1899-12-30', serial);
          const [year, month, day] = partsOf(expected);
          expect([
            cleanDate([day, month, year].join(mark), RULES),
            cleanDate([month, day, year].join(mark), { ...RULES, order: 'monthFirst' }),
            cleanDate([year, month, day].join(mark), { ...RULES, order: 'monthFirst' }),
            cleanDate(String(serial), RULES),
            cleanDate(String(serial - 1462), { ...RULES, date1904: true }),
          ]).toEqual(Array(5).fill(expected));
        },
      ),
      { seed: 1985, numRuns: 500 },
    );
  });
});

describe('numbers', () => {
  it.each([
    ...[
      "'10000000900",
      '="10000000900"',
      '10000000900.0',
      '10000000900,00',
      '10.000.000.900',
      '10,000,000,900.00',
    ],
    ...[
      '100 000 009 00',
      '100-000-009-00',
      'TC 10000000900',
      '1.0000000900E+10',
      '1.00000009E10',
      '１００００００0900',
    ],
  ])('undresses the identity number %s', (text) => {
    expect(cleanNationalId(text)).toBe('10000000900');
  });

  it.each(['1,23457E+10', '1E+10', '1.90909090E+10', 'sorulacak'])('does not guess at %s', (text) => {
    expect(cleanNationalId(text)).toBe(UNREADABLE);
  });

  it.each(['12345678901', '1000000090', '7535316', 'U1234567', '123-45-6789'])(
    'keeps %s for the register to flag',
    (text) => {
      expect(cleanNationalId(text)).toBe(text);
    },
  );

  it.each(['*********18', '123******90', '00000000000'])('takes %s as unknown', (text) => {
    expect(cleanNationalId(text)).toBeNull();
  });

  it.each([
    ['5321234567.0', '+905321234567'],
    ['5.321.234.567', '+905321234567'],
    ['Tel: 0532–123–45–67', '+905321234567'],
    ['+49 30 901820', '+4930901820'],
    ['0532 123 45', '0532 123 45'],
    ['(___) ___ __ __', null],
    ['9,05321E+11', UNREADABLE],
  ])('cleans the phone %s', (text, expected) => {
    expect(cleanPhone(text)).toBe(expected);
  });
});

describe('words', () => {
  it('knows genders, and leaves what could be either', () => {
    expect(['KADIN', 'Kız', 'bayan', 'F', 'Kadın (K)', 'KadÄ±n'].map(genderOf)).toEqual(
      Array(6).fill('female'),
    );
    expect(['e.', 'ERKEK', 'Bay', 'M'].map(genderOf)).toEqual(Array(4).fill('male'));
    expect(['B', 'E/K', '1'].map(genderOf)).toEqual(Array(3).fill(undefined));
  });

  it('knows a province by name, code or both, unless the two disagree', () => {
    expect(['6', '06', '6.0', 'TR-06', '06 - ANKARA', 'Ankara İli'].map(provinceOf)).toEqual(
      Array(6).fill('Ankara'),
    );
    expect(['34 Ankara', '82'].map(provinceOf)).toEqual([undefined, undefined]);
  });

  it.each([
    ['Ayşe Nur (Er) Kaya', false, 'Ayşe Nur', '(Er) Kaya'],
    ['Kaya Ayşe Nur', true, 'Ayşe Nur', 'Kaya'],
    ['Ayşe', false, 'Ayşe', null],
  ])('splits %s', (text, familyNameFirst, givenName, familyName) => {
    expect(splitFullName(text, familyNameFirst)).toEqual({ givenName, familyName });
  });
});

describe('a row', () => {
  const recordOf = async (cells: Record<string, string>) =>
    (
      await readFile(
        csvOf([
          ['Ad', ...Object.keys(cells)],
          ['Ali', ...Object.values(cells)],
        ]),
      )
    ).records[0]!;

  it('keeps the text of each cell that cannot be read', async () => {
    const long = 'x'.repeat(201);
    const record = await recordOf({ Soyad: '#BAŞV!', Cinsiyet: 'B', 'Kayıt Durumu': 'Pasif', İlçe: long });
    expect(record.unreadable).toEqual({ familyName: '#BAŞV!', gender: 'B', status: 'Pasif', district: long });
    expect(record).toMatchObject({
      hasStatus: false,
      values: { givenName: 'Ali', status: 'active', district: null },
    });
  });

  it.each(['-', '?', 'YOK', 'Bilinmiyor', 'BELİRTİLMEMİŞ', 'N/A', 'NULL', '#YOK', '\\N', '0'])(
    'takes %s as empty',
    async (word) => {
      const record = await recordOf({
        Soyad: 'Er',
        'Baba Adı': word,
        TC: word,
        'Doğum Tarihi': word,
        Telefon: word,
      });
      expect(record).toMatchObject({
        unreadable: null,
        values: { fatherName: null, nationalId: null, birthDate: null, phone: null },
      });
    },
  );

  it('leaves people their names, whatever those mean to a program', async () => {
    expect((await readFile('Ad;Soyad\nNa;Null\nSum;Lee\nKaynak;Er')).names).toEqual([
      'Na|Null',
      'Sum|Lee',
      'Kaynak|Er',
    ]);
  });

  it('parts two facts that share a cell', async () => {
    const { values } = await recordOf({
      'İl/İlçe': 'ÇANKAYA / ANKARA',
      'Doğum Yeri ve Tarihi': 'SİVAS 13.04.1985',
    });
    expect(values).toMatchObject({
      province: 'Ankara',
      district: 'Çankaya',
      birthPlace: 'Sivas',
      birthDate: '1985-04-13',
    });
  });

  it('joins an address that comes in parts', async () => {
    const { values } = await recordOf({ 'Cadde/Sokak': 'Gül Sk.', 'Kapı No': '4/A', Kat: '', Daire: '2' });
    expect(values.address).toBe('Gül Sk. No:4/A Daire:2');
  });

  it('pads a postal code only in Türkiye, and keeps an unknown place as typed', async () => {
    expect((await recordOf({ State: 'vic', Postcode: '4510' })).values).toMatchObject({
      province: 'vic',
      postalCode: '4510',
    });
    expect((await recordOf({ 'Posta Kodu': '6100' })).values.postalCode).toBe('06100');
  });

  it('reads genders 1 and 2, but not among codes of another system', async () => {
    const genders = async (codes: string) =>
      (await readFile(`Ad;Cinsiyet\nAli;${codes[0]}\nNur;${codes[1]}`)).values.map(({ gender }) => gender);
    expect([await genders('12'), await genders('01')]).toEqual([
      ['male', 'female'],
      [null, null],
    ]);
  });

  it('mends an address with an unquoted comma, and keeps other surplus cells', async () => {
    const { records } = await readFile('Ad,Adres,İl\nAli,Gül Sk., No 4,Van\nNur,Lale Sk.,Van,fazla\nOya');
    expect(records).toMatchObject([
      { hasSurplusCells: false, values: { address: 'Gül Sk., No 4', province: 'Van' } },
      { hasSurplusCells: true, values: { extra: { 'Sütun 4': 'fazla' } } },
      { values: { givenName: 'Oya', address: null } },
    ]);
  });
});
