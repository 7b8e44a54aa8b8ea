import { analyseSource, readFile } from '../../../test/files/read-file.js';
import { BOOK_TYPES, workbookOf } from '../../../test/files/write-file.js';
import { bufferSource } from '../readers/source.js';

const read = (...lines: string[]) => readFile(lines.join('\n'));

describe('the header', () => {
  it('is found under details that have known words of their own', async () => {
    const { analysis, names } = await read(
      'İl:;Ankara;İlçe:;Mamak',
      'Tarih:;12.03.2024',
      '',
      'Ad;Soyad',
      'Ali;Er',
    );
    expect([analysis.headerRow, names]).toEqual([4, ['Ali|Er']]);
  });

  it.each([
    ['groups above', [';;Doğum;;Anne', 'Adı;Soyadı;Tarihi;Yeri;Adı']],
    ['cells merged downwards', ['Adı;Soyadı;Doğum;;Anne Adı', ';;Tarihi;Yeri;']],
  ])('may have two rows, with %s', async (_, header) => {
    const { values } = await read(...header, 'Ali;Er;13.04.1985;Sivas;Gül');
    expect(values).toMatchObject([
      { givenName: 'Ali', birthDate: '1985-04-13', birthPlace: 'Sivas', motherName: 'Gül' },
    ]);
  });

  it.each(['Kolon1,Kolon2,Kolon3', 'Vorname,Nachname,Geburtsdatum'])(
    'is told in unknown words: %s',
    async (header) => {
      const { names, notices } = await read(header, 'Ali,Er,13.04.1985', 'Nur,Ak,14.04.1985');
      expect([names, notices]).toEqual([['Ali|Er', 'Nur|Ak'], ['header_assumed']]);
    },
  );

  it('is not a first person whose cells are empty or odd', async () => {
    const { names } = await read('LİSTE', '', 'yok;Ali;Er;Yeni Mahalle', '10000000900;Nur;Ak;Gül Mahallesi');
    expect(names).toEqual(['Ali|Er', 'Nur|Ak']);
  });

  it('gives one signature to the same headers in any spelling', async () => {
    const signatureOf = async (header: string) => (await read(header, 'Ali;Er')).analysis.signature;
    expect(await signatureOf('ADI; soyadi')).toBe(await signatureOf('Adı;Soyadı'));
    expect(await signatureOf('Soyadı;Adı')).not.toBe(await signatureOf('Adı;Soyadı'));
  });
});

describe('what stands around the people', () => {
  it('is left out of a report with pages and signatures, and listed', async () => {
    const { names, ignored, rejected } = await read(
      'SAKİN LİSTESİ;;;',
      'Sıra;TC;Adı Soyadı;Doğum Tarihi',
      ';(11 hane);;gg.aa.yyyy',
      '1;10000000900;Ali Er;13.04.1985',
      ';;Ara Toplam;1',
      'Sayfa 1/2',
      'SAKİN LİSTESİ',
      'SIRA;TC;ADI SOYADI;DOĞUM TARİHİ',
      ';;YENİ MAHALLESİ;',
      '2;19090909018;Nur Ak;',
      '3;;Oya Su;',
      'TOPLAM;29090909918;;',
      '',
      ';;Ayşe Kaya;Mehmet Öz',
      ';;Memur;Müdür',
    );
    expect([names, rejected]).toEqual([['Ali|Er', 'Nur|Ak', 'Oya|Su'], []]);
    expect(ignored.map(({ line, reason }) => `${line} ${reason}`).join(', ')).toBe(
      '1 title, 3 note, 5 total, 6 note, 7 title, 8 repeated_header, 9 heading, 12 total, 14 note, 15 note',
    );
  });

  it('does not take thin rows of people with it', async () => {
    const { names, rejected } = await read(
      'Ad,Soyad,Doğum Tarihi,İl',
      'Ali,Er,13.04.1985,Ankara',
      ',,14.04.1985,İzmir',
      'Nur,Toplam,,',
      'Zerrinbaht',
      '',
      'Oya,,,',
      'Xeno,Qux,,',
    );
    expect(names).toEqual(['Ali|Er', 'Nur|Toplam', 'Zerrinbaht|', 'Oya|', 'Xeno|Qux']);
    expect(rejected).toEqual([{ line: 3, reason: 'no_name_or_number' }]);
  });

  it('is not a person whose other cells read like a total or a note', async () => {
    const { names } = await read('Açıklama;Ad;Soyad;Hane', 'Not alındı;Xeno;Qux;4 kişi', ';Ali;;Toplam 3');
    expect(names).toEqual(['Xeno|Qux', 'Ali|']);
  });

  it('may be a remark that is scattered over the columns', async () => {
    const { names } = await read(
      'Name,Job,Born',
      'Ali Er,usta,1947-01-08',
      'These,,',
      ',are some words,',
      ',,below it',
    );
    expect(names).toEqual(['Ali|Er']);
  });
});

describe('the sheet', () => {
  const list = (name: string, count: number) => [['Ad', 'Soyad'], ...Array(count).fill([name, 'Er'])];

  it.each(BOOK_TYPES)('of a %s file is the list, not its notes or its example', async (bookType) => {
    const file = workbookOf(
      { Açıklama: [['Bu dosya örnektir.']], Örnek: list('Can', 1), 'A & B': list('Ali', 30) },
      bookType,
    );
    const { analysis, names } = await readFile(file);
    expect([analysis.sheets[analysis.sheet]!.name, names.length]).toEqual(['A & B', 30]);
    expect((await readFile(file, { sheet: 1 })).names).toEqual(['Can|Er']);
  });

  it('is the first of equals, with a word about the others', async () => {
    const { names, notices } = await readFile(workbookOf({ Bir: list('Ali', 2), İki: list('Nur', 3) }));
    expect([names[0], notices]).toEqual(['Ali|Er', ['other_sheets']]);
  });
});

describe('the order of day and month', () => {
  const late = `Ad,DOB\n${'Ali,04/03/1985\n'.repeat(20_000)}Nur,04/13/1985\n`;

  it('is settled by a date far past the sample', async () => {
    const preview = await analyseSource(bufferSource(Buffer.from(late)));
    expect(preview.notices.map(({ code }) => code)).toEqual(['date_order_assumed']);
    const { values, notices, analysis } = await readFile(late);
    expect([values[0]!.birthDate, notices, analysis.dateOrder]).toEqual(['1985-04-03', [], 'monthFirst']);
  });

  it("is the majority's, and the odd date is kept as text", async () => {
    const { records, notices } = await read('Ad,DOB', 'Ali,13/04/1985', 'Nur,14/04/1985', 'Oya,04/15/1985');
    expect([records[2]!.unreadable, notices]).toEqual([{ birthDate: '04/15/1985' }, ['date_order_mixed']]);
  });
});

describe('overrides', () => {
  const file = 'Ad;Soyad;Not;Not;__proto__\nAli;Er;04/03/1985;iyi;x\nNur;Ak;05/03/1985;;y';

  it('set the mapping, the date order and the columns to keep', async () => {
    const { values, notices } = await readFile(file, {
      mapping: { familyName: 0, birthDate: 2 },
      dateOrder: 'monthFirst',
      extraColumns: [1, 3, 4],
    });
    expect(values[0]).toMatchObject({ givenName: null, familyName: 'Ali', birthDate: '1985-04-03' });
    expect(JSON.stringify(values[0]!.extra)).toBe('{"Soyad":"Er","Not":"iyi","__proto__":"x"}');
    expect(notices).not.toContain('date_order_assumed');
  });

  it('move the header, or take it away', async () => {
    expect((await readFile(file, { headerRow: 2, mapping: { givenName: 0 } })).names).toEqual(['Nur|']);
    expect((await readFile(file, { headerRow: null, mapping: { givenName: 0 } })).names).toEqual([
      'Ad|',
      'Ali|',
      'Nur|',
    ]);
  });

  it.each([{ sheet: 1 }, { mapping: { givenName: 5 } }])(
    'are refused outside the file: %j',
    async (overrides) => {
      await expect(readFile(file, overrides)).rejects.toMatchObject({ code: 'invalid_option' });
    },
  );
});
