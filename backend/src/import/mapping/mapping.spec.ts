import { readFile } from '../../../test/files/read-file.js';
import { csvOf } from '../../../test/files/write-file.js';
import { generateResidents, RESIDENT_HEADERS, residentCells } from '../../demo/index.js';
import { matchHeader } from './header-match.js';
import { mappingFault, SURE_CONFIDENCE } from './mapping.js';

const analysisOf = async (...lines: string[]) => (await readFile(lines.join('\n'))).analysis;

describe('a header', () => {
  it.each(
    Object.entries({
      nationalId: [
        'T.C. KİMLİK NUMARASI',
        'TCKN',
        'tcKimlikNo',
        'TC_NO',
        'Vatandaşın T.C. No',
        'National ID',
      ],
      givenName: ['ADI', 'İsim', 'Kişinin Adı', 'Adı / Name', 'firstName', 'Ad *', 'AdÄ±'],
      familyName: ['SOYADI', 'Soy İsim', 'last_name'],
      fullName: ['ADI-SOYADI', 'Ad ve Soyad', 'Başvuru Sahibinin Adı Soyadı', 'AdSoyad'],
      birthDate: ['D.TARİHİ', 'Doğum Tarihi (GG.AA.YYYY)', 'Doğum Tarhi', 'D.O.B.', 'DOÐUM TARÝHÝ'],
      birthPlace: ['D. Yeri', 'Doğduğu İl', 'Doğum İlçesi'],
      motherName: ['Ana Adı', "Mother's Name"],
      province: ['İLİ', 'İkamet Ettiği İl', 'Adres İl'],
      district: ['ILCE', 'İlçe Adı'],
      neighbourhood: ['Mahalle/Köy', 'Mah.'],
      address: ['İkametgâh Adresi', 'Ev Adresi'],
      phone: ['Cep Telefonu Numarası', 'GSM', 'İrtibat Tel', 'Telefon 1'],
      email: ['E-Posta Adresi', 'e-mail'],
    }).flatMap(([field, headers]) => headers.map((header) => [header, field])),
  )('%s names %s', (header, field) => {
    expect(matchHeader(header)?.field).toBe(field);
  });

  it.each([
    ...[
      'Adet',
      'Proje Adı',
      'Eşinin Adı',
      'Adı (Baba)',
      'Anne TC No',
      'Kızlık Soyadı',
      'İş Adresi',
      'Sıra No',
    ],
    ...[
      'Kayıt Tarihi',
      'Doğum Yılı',
      'Medeni Durum',
      'Nüfusa Kayıtlı Olduğu İl',
      'Mahalle Kodu',
      'constructor',
    ],
  ])('%s names no field', (header) => {
    expect(matchHeader(header)).toBeUndefined();
  });
});

describe('a column', () => {
  it('of valid checksums is the identity number, whatever it is called', async () => {
    const { mapping } = await analysisOf('Kimlik;Sicil No;Ad', 'A12;10000000900;Ali', 'B34;19090909018;Nur');
    expect(mapping).toEqual({ nationalId: 1, givenName: 2 });
  });

  it("is not taken for the person's when its header says that it is another's, or another fact", async () => {
    const { mapping } = await analysisOf(
      'Ad;Soyad;Eşinin TC;Kayıt Tarihi;Durum;Engelli',
      'Ali;Er;10000000900;13.01.2020;Evli;E',
    );
    expect(mapping).toEqual({ givenName: 0, familyName: 1 });
  });

  it.each(['Nüfus No', 'Vergi No', 'Telefon', 'ID'])(
    'of valid checksums is so even when called %s',
    async (header) => {
      expect((await analysisOf(`Ad;Soyad;${header}`, 'Ali;Er;10000000900')).mapping.nationalId).toBe(2);
    },
  );

  it('of dates under an unknown header is the birth date only when they are old', async () => {
    const recent = `Ali;Er;13.01.${new Date().getFullYear() - 1}`;
    expect((await analysisOf('Ad;Soyad;Tarih', recent)).mapping.birthDate).toBeUndefined();
    expect((await analysisOf(`${recent};13.01.1985`)).mapping.birthDate).toBe(3);
  });

  it("of another person's numbers is warned of when it is to be kept", async () => {
    const { notices } = await readFile('Ad;Eşinin TC\nAli;10000000900', { extraColumns: [1] });
    expect(notices).toEqual(['numbers_in_extra']);
  });

  it('that holds something wins over an empty one of the same name', async () => {
    const { mapping, notices } = await analysisOf('Ad;Ad;Tel;Tel', 'Ali;Veli;;5321234567');
    expect(mapping).toEqual({ givenName: 0, phone: 3 });
    expect(notices.map(({ code }) => code)).toEqual(['duplicate_headers']);
  });

  it('called Name holds the whole name when no family name stands beside it', async () => {
    expect((await analysisOf('Name,Job', 'Ali Er,usta')).mapping).toEqual({ fullName: 0, occupation: 1 });
    expect((await analysisOf('Name,Surname', 'Ali Can,Er')).mapping).toEqual({ givenName: 0, familyName: 1 });
  });

  it('is sure by a clear header, and unsure by its values alone', async () => {
    const { columns } = await analysisOf('Ad;Soyad;Bilgi;Not', 'Ali;Er;13.04.1985;iyi');
    expect(columns.map(({ field, confidence }) => [field, confidence >= SURE_CONFIDENCE])).toEqual([
      ['givenName', true],
      ['familyName', true],
      ['birthDate', false],
      [null, false],
    ]);
  });

  it('shows its shape, and its samples with identity numbers masked', async () => {
    const analysis = await analysisOf(
      'TC;Ad Soyad;Doğum Tarihi;Not',
      '10.000.000.900;Ali Er;13.04.1985;eşi 19090909018',
    );
    expect(analysis.columns.map(({ shape }) => shape)).toEqual([
      '99.999.999.999',
      'Aa Aa',
      '99.99.9999',
      'a 99999999999',
    ]);
    expect(analysis.columns.map(({ samples }) => samples[0])).toEqual([
      '*********00',
      'Ali Er',
      '13.04.1985',
      'eşi *********18',
    ]);
    expect(JSON.stringify(analysis)).not.toMatch(/000\.900|19090909018/);
  });

  it('of special-category data is warned of, by header or by values', async () => {
    const { columns, notices } = await analysisOf('Ad;Dini;Engel Durumu;Diğer;Dinlenme', 'Ali;x;%40;A Rh+;y');
    expect(columns.map(({ specialCategory }) => specialCategory)).toEqual([
      null,
      'religion',
      'health',
      'health',
      null,
    ]);
    expect(notices.map(({ column }) => column)).toEqual([1, 2, 3]);
  });
});

describe('a table without a header', () => {
  it('is mapped by its values as it would be by its header', async () => {
    const rows = [...generateResidents({ count: 300, seed: 3 })].map(residentCells);
    const { neighbourhood, ...expected } = (await readFile(csvOf([[...RESIDENT_HEADERS], ...rows]))).analysis
      .mapping;
    const { analysis, records } = await readFile(csvOf(rows));
    expect(analysis.mapping).toEqual(expected);
    expect([analysis.headerRow, analysis.signature, records.length]).toEqual([null, null, rows.length]);
  });

  it('tells the family name from the given one when it comes first', async () => {
    expect((await analysisOf('Yılmaz;Ali;6;Mamak', 'Kaya;Ayşe;35;Konak')).mapping).toEqual({
      familyName: 0,
      givenName: 1,
      province: 2,
      district: 3,
    });
  });
});

it('refuses a mapping that has no name or number, or leaves the table', () => {
  expect(mappingFault({ fullName: 0 }, 1)).toBeNull();
  expect(mappingFault({ phone: 0 }, 1)?.en).toContain('name or the identity number');
  expect(mappingFault({ givenName: 1 }, 1)?.en).toContain('no column 2');
});
