import iconv from 'iconv-lite';
import { analyseSource, readCells, readFile } from '../../../test/files/read-file.js';
import { workbookOf, xlsxAround, zipOf } from '../../../test/files/write-file.js';
import { LIMITS } from './limits.js';
import { BLOCK_BYTES, bufferSource } from './source.js';

const refusal = (code: string, words: string) => ({ code, text: { en: expect.stringContaining(words) } });

describe('text files', () => {
  it.each([
    ['spaces around quotes', 'a, b, c\n1, "x, y" , 3', ['1', 'x, y', ' 3']],
    [
      'quotes that were not doubled',
      'a,b,c\n1,"Gül "Mavi" Apt., No 4",3',
      ['1', 'Gül "Mavi" Apt., No 4', '3'],
    ],
    ['quotes after a backslash', 'a,b,c\n1,"Gül \\"Mavi\\" Apt.",3', ['1', 'Gül "Mavi" Apt.', '3']],
    ['a cell that only starts with a quote', 'a,b,c\n1,"Mavi" Apt,"3"', ['1', '"Mavi" Apt', '3']],
    ['single quotes', "'a','b','c'\n'1','O''Neil, Jr','3'", ['1', "O'Neil, Jr", '3']],
    ['commas inside semicolons', 'a;b\nx, y, z;1,5', ['x, y, z', '1,5']],
    ["Excel's separator line", 'sep=|\na|b\n1,2,3|x', ['1,2,3', 'x']],
    ['whole lines in quotes', '"a,b,c"\n"1,""x, y"",3"', ['1', 'x, y', '3']],
    [
      'columns lined up with spaces',
      'Ad         Soyad   İl\nAyşe Nur           Van',
      ['Ayşe Nur', '', 'Van'],
    ],
    ['the end mark of DOS', 'a;b\r\n1;2\x1a', ['1', '2']],
  ])('reads %s', async (_, text, cells) => {
    expect((await readCells(text)).at(-1)).toEqual(cells);
  });

  it('counts the lines inside a quoted cell', async () => {
    const { records } = await readFile('Ad,Soyad,Adres\nAli,Er,"Gül Sk.\r\nNo 4"\nNur,Ak,Lale Sk.');
    expect(records.map(({ line }) => line)).toEqual([2, 4]);
  });

  it.each([
    ['at the end of the file', 'Ad,Soyad,Adres\nAli,Er,"Gül\nNur,Ak,Lale\n'],
    ['by the next row that has quotes', 'Ad,Soyad,Adres\nAli,Er,"Gül\nNur,Ak,"Lale"\n'],
    ['in a long file', `Ad,Soyad,Adres\nAli,Er,"Gül\n${'Nur,Ak,Lale\n'.repeat(200_000)}`],
  ])('names the line of a quote that is left open %s', async (_, text) => {
    await expect(readFile(text)).rejects.toMatchObject(refusal('malformed_file', 'line 2 '));
  });
});

describe('encodings', () => {
  const list = 'Ad;Soyad\nŞükrü;Işık\n';

  it.each(['windows-1254', 'cp857', 'macturkish', 'utf-16be', 'utf-32le'])('tells %s', async (encoding) => {
    const { names, analysis } = await readFile(iconv.encode(list, encoding, { addBOM: true }));
    expect([names, analysis.encoding, analysis.notices]).toEqual([['Şükrü|Işık'], encoding, []]);
  });

  it.each(['utf-8', 'windows-1254', 'cp857'])(
    'reads a first %s letter far past the sample',
    async (encoding) => {
      const start = `Ad;Soyad;Adres\n${`Ali;Er;${'x'.repeat(100)}\n`.repeat(3000)}`;
      const { names } = await readFile(iconv.encode(`${start}Işık;Er;x`, encoding));
      expect(names.at(-1)).toBe('Işık|Er');
    },
  );

  it('reads files of two encodings that were pasted together', async () => {
    const { names } = await readFile(
      Buffer.concat([iconv.encode(list, 'windows-1254'), Buffer.from(`\ufeff${list}`)]),
    );
    expect(names).toEqual(['Şükrü|Işık', 'Şükrü|Işık']);
  });

  it('keeps whole the letters that straddle two pieces', async () => {
    const cells = await readCells(`a,b\n${`x,${'ş😀'.repeat(1000)}\n`.repeat(200)}`);
    expect(new Set(cells.slice(1).map((row) => row[1]))).toEqual(new Set(['ş😀'.repeat(1000)]));
  });

  it("doubts another language's code page, and takes the user's word for it", async () => {
    const file = iconv.encode('Ad;Soyad\nОльга;Иванова\n', 'windows-1251');
    expect((await readFile(file)).notices).toContain('encoding_doubtful');
    expect(await readFile(file, { encoding: 'windows-1251' })).toMatchObject({
      names: ['Ольга|Иванова'],
      notices: [],
    });
  });
});

describe('workbooks', () => {
  it.each(['xlsx', 'biff8'] as const)('reads the dates and numbers of %s', async (bookType) => {
    const row = [{ t: 'n', v: 31140, z: 'dd/mm/yyyy' }, { t: 'n', v: 19090909018, z: '0.00E+00' }, 1.5, true];
    expect(await readCells(workbookOf({ Liste: [row] }, bookType))).toEqual([
      ['1985-04-03', '19090909018', '1.5', 'TRUE'],
    ]);
  });

  it.each(['xlsx', 'biff8'] as const)('counts days from 1904 where a %s file does', async (bookType) => {
    const rows = [
      ['Ad', 'Doğum Tarihi', 'Sicil No'],
      ['Ali', { t: 'n', v: 29678, z: 'd.m.yy' }, { t: 'n', v: 42, z: '00000' }],
      ['Nur', 29678, 43],
    ];
    const { values } = await readFile(workbookOf({ Liste: rows }, bookType, { date1904: true }));
    expect(values).toMatchObject([
      { birthDate: '1985-04-03', externalId: '00042' },
      { birthDate: '1985-04-03' },
    ]);
  });

  it('reads prefixed tags, runs, formulas and cells without a reference', async () => {
    const file = await xlsxAround(
      `<x:worksheet><x:sheetData><x:row r="1"/><x:row>
        <x:c t='s'><x:v>0</x:v></x:c><x:c s="1"/>
        <x:c t="str" r="D2"><x:f>A2&amp;"!"</x:f><x:v>a &amp; b</x:v></x:c>
        <x:c t="inlineStr"><x:v>1</x:v><x:is><x:t><![CDATA[<c>]]></x:t></x:is></x:c><x:c t="e"><x:v>#REF!</x:v></x:c>
      </x:row></x:sheetData></x:worksheet>`,
      '<sst><si><r><t>Gül</t></r><r><rPr/><t xml:space="preserve">_x000D_&#231;in</t></r><rPh><t>no</t></rPh></si></sst>',
    );
    expect(await readCells(file)).toEqual([['Gül\rçin', '', '', 'a & b', '<c>', '#REF!']]);
  });

  it('finds a shared text far down the table of texts', async () => {
    const texts = Array.from({ length: 30_000 }, (_, index) => `<si><t>şu ${index}</t></si>`).join('');
    const cells = [29_999, 0, 4096].map((index) => `<c t="s"><v>${index}</v></c>`).join('');
    const file = await xlsxAround(`<row>${cells}</row>`, `<sst>${texts}</sst>`);
    expect(await readCells(file)).toEqual([['şu 29999', 'şu 0', 'şu 4096']]);
  });

  it('spreads the repeats of an ODS sheet, and leaves out its comments', async () => {
    const file = await zipOf({
      'content.xml': `<table:table table:name="Liste"><table:table-row table:number-rows-repeated="2">
        <table:table-cell table:number-columns-repeated="2"><office:annotation><text:p>not</text:p></office:annotation>
        <text:p>a<text:s text:c="2"/>b</text:p></table:table-cell>
        <table:table-cell office:value-type="date" office:date-value="1985-04-03T00:00:00"><text:p>4/3/85</text:p></table:table-cell>
        <table:table-cell office:value-type="float" office:value="19090909018"><text:p>1,9E+10</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="16000"/>
        </table:table-row><table:table-row table:number-rows-repeated="1048000"/></table:table>`,
    });
    expect(await readCells(file)).toEqual(Array(2).fill(['a  b', 'a  b', '1985-04-03', '19090909018']));
  });

  it('reads the skipped and merged cells of Excel 2003 XML', async () => {
    const file = `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Liste"><Table><Row>
      <Cell ss:MergeAcross="1"><Data ss:Type="DateTime">1985-04-03T00:00:00.000</Data><Comment><Data>not</Data></Comment></Cell>
      <Cell><Data ss:Type="Number">1.9090909018E10</Data></Cell><Cell ss:Index="5"><Data ss:Type="String">Er</Data></Cell>
      </Row></Table></Worksheet></Workbook>`;
    expect(await readCells(file)).toEqual([['1985-04-03', '', '19090909018', '', 'Er']]);
  });

  it('reads the spans, open tags and several tables of a web page', async () => {
    const page = `<table><tr><td><table><tr><th colspan=2>Ad<th>İl<tr><td>Ali<td>Er<td rowspan=2>Van
      <tr><td><b>Nur</b><br>Su<td>Ak&nbsp;<script>x</script></table></table><table><tr><td>Oya`;
    expect(await readCells(page)).toEqual([
      ['Ad', '', 'İl'],
      ['Ali', 'Er', 'Van'],
      ['Nur Su', 'Ak'],
      ['Oya'],
    ]);
  });

  it('refuses a workbook that was cut short', async () => {
    const file = workbookOf({ Liste: [['Ad'], ['Ali']] });
    await expect(readFile(file.subarray(0, -100))).rejects.toMatchObject({ code: 'malformed_file' });
  });

  it('does not blame the file when its source fails', async () => {
    const file = workbookOf({ Liste: [['Ad'], ['Ali']] });
    const read = async (start: number) => (start === 0 ? file : Promise.reject(new Error('connection lost')));
    await expect(analyseSource({ size: 3 * BLOCK_BYTES, read })).rejects.toThrow('connection lost');
  });
});

describe('what is no table', () => {
  it.each([
    ['a PDF', Buffer.from('%PDF-1.7\n')],
    ['JSON', Buffer.from('[{"ad":"Ali"}]')],
    ['XML', Buffer.from('<?xml version="1.0"?><kisiler/>')],
    ['unknown', Buffer.from(Array.from({ length: 2000 }, (_, index) => (index * 151) % 256))],
    ['ZIP', zipOf({ 'liste.csv': 'Ad\nAli' })],
  ])('is refused as %s', async (kind, file) => {
    await expect(readFile(await file)).rejects.toMatchObject(refusal('unsupported_format', kind));
  });

  it.each(['', '\ufeff', '\n \n', ';;;\n;;;', 'Ad;Soyad\nToplam: 0', '<html><p>Kayıt yok</p></html>'])(
    'has no rows: %j',
    async (text) => {
      await expect(readFile(text)).rejects.toMatchObject({ code: 'no_rows' });
    },
  );
});

describe('limits', () => {
  it('refuses a large file without reading it', async () => {
    const source = { size: LIMITS.fileBytes + 1, read: () => Promise.reject(new Error('read')) };
    await expect(analyseSource(source)).rejects.toMatchObject(refusal('too_large', '500 MB'));
  });

  it('takes 200 columns, and empty ones beyond them, but not 201', async () => {
    const row = (width: number) => Array(width).fill('x').join(',');
    expect((await readCells(`${row(200)},,,\n`))[0]).toHaveLength(200);
    await expect(readCells(`a,b\n${row(201)}`)).rejects.toMatchObject(
      refusal('too_large', 'Line 2 is over the limit of 200 columns'),
    );
    await expect(readCells(workbookOf({ Liste: [row(201).split(',')] }))).rejects.toMatchObject({
      code: 'too_large',
    });
  });

  it('takes a cell of 10,000 characters, and no longer one', async () => {
    expect((await readFile(`Ad,Adres\nAli,${'x'.repeat(10_000)}`)).values[0]!.address).toHaveLength(10_000);
    for (const cell of ['x'.repeat(10_001), `"${'x\n'.repeat(5001)}"`, 'x'.repeat(3_000_000)]) {
      await expect(readFile(`Ad,Adres\nAli,${cell}`)).rejects.toMatchObject(
        refusal('too_large', '10,000 characters'),
      );
    }
  });

  it('refuses too many rows in the preview already', async () => {
    const file = Buffer.from(`Ad\n${'A\n'.repeat(LIMITS.rows + 1)}`);
    await expect(analyseSource(bufferSource(file))).rejects.toMatchObject(
      refusal('too_large', '2,000,000 rows'),
    );
  });

  it('refuses a workbook by the size that it declares, and one that lies about it', async () => {
    const declaring = async (size: number) => {
      const file = await xlsxAround(`<row>${' '.repeat(100_000)}</row>`);
      file.writeUInt32LE(size, file.lastIndexOf('xl/sheet.xml') - 22);
      return readFile(file);
    };
    await expect(declaring(LIMITS.unpackedBytes + 1)).rejects.toMatchObject(refusal('too_large', '1,024 MB'));
    await expect(declaring(100)).rejects.toMatchObject({ code: 'malformed_file' });
  });

  it('reads only the start of a large file for its preview', async () => {
    const file = Buffer.from(`Ad,Soyad,Adres\n${`Ali,Er,${'x'.repeat(92)}\n`.repeat(100_000)}`);
    let bytesRead = 0;
    const read = async (start: number, end: number) => (
      (bytesRead += end - start),
      file.subarray(start, end)
    );
    const { estimatedRows } = await analyseSource({ size: file.length, read });
    expect(bytesRead).toBe(BLOCK_BYTES);
    expect(estimatedRows / 100_000).toBeCloseTo(1, 1);
  });
});
