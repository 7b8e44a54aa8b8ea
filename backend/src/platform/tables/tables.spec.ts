import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import * as XLSX from '@e965/xlsx';
import { parse } from 'content-disposition';
import fc from 'fast-check';
import { guardFormula, unguardFormula } from './formula-guard.js';
import { sendTable, writeTable } from './send-table.js';
import { type Table, TABLE_FORMATS, type TableFormat } from './table.js';
import { writeWorkbook } from './workbook-writer.js';

const columns = [{ header: 'Ad' }, { header: 'Doğum Tarihi', holdsDays: true }, { header: 'Oran' }];
const tableOf = (rows: Table['rows'], name = 'Sakinler'): Table => ({ name, columns, rows });
const awkwardText = fc.string({
  unit: fc.constantFrom(...`=+-@'";,\t\n <>&ışİ😀\u0001a1`, '_x0041_'),
  minLength: 1,
});

describe('CSV and TSV', () => {
  const rows = [
    ['Işık; "Can"', '1985-03-04', 3.5],
    ['=1+1', null, -2],
  ];

  it('writes what Turkish Excel opens', async () => {
    expect((await buffer(writeTable(tableOf(rows), 'csv'))).toString()).toBe(
      `\ufeffAd;Doğum Tarihi;Oran\r\n"Işık; ""Can""";1985-03-04;3,5\r\n'=1+1;;-2\r\n`,
    );
  });

  it('separates TSV by tabs', async () => {
    expect((await buffer(writeTable(tableOf(rows), 'tsv'))).toString()).toContain(`\r\n'=1+1\t\t-2\r\n`);
  });

  it('guards any text so that it starts no formula and can be restored', () => {
    fc.assert(
      fc.property(awkwardText, (text) => {
        expect(guardFormula(text)).not.toMatch(/^\s*[=+\-@]/);
        expect(unguardFormula(guardFormula(text))).toBe(text);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('XLSX', () => {
  it('keeps dates, numbers and text apart', async () => {
    const rows = [
      ['=1+1', '1985-03-04', 3.5],
      ['06100', '1899-12-31', null],
    ];
    const sheet = XLSX.read(await buffer(writeWorkbook(tableOf(rows)))).Sheets['Sakinler']!;
    expect(sheet['A2']).toMatchObject({ t: 's', v: '=1+1' });
    expect(sheet['A2'].f).toBeUndefined();
    expect(sheet['B2']).toMatchObject({ t: 'n', v: 31110, w: '3/4/85' });
    expect(sheet['C2']).toMatchObject({ t: 'n', v: 3.5 });
    expect([sheet['A3'].v, sheet['B3'].v, sheet['C3']]).toEqual(['06100', '1899-12-31', undefined]);
  });

  it('gives any text back to another reader', async () => {
    const texts = fc.sample(awkwardText, { seed: 2, numRuns: 300 });
    const book = XLSX.read(await buffer(writeWorkbook(tableOf(texts.map((text) => [text])))));
    expect(texts.map((_, index) => book.Sheets['Sakinler']![`A${index + 2}`].v)).toEqual(texts);
  });

  it.each([
    [0, [0]],
    [2, [2]],
    [5, [2, 2, 1]],
  ])('spreads %i rows over sheets of two', async (count, sizes) => {
    const rows = Array.from({ length: count }, (_, index) => [`row ${index}`]);
    const book = XLSX.read(await buffer(writeWorkbook(tableOf(rows, 'A/B: ' + 'x'.repeat(40)), 2)));
    expect(book.SheetNames.map((name) => XLSX.utils.sheet_to_json(book.Sheets[name]!).length)).toEqual(sizes);
    expect(book.SheetNames.filter((name) => name.length > 31 || /[/:]/.test(name))).toEqual([]);
  });
});

describe.each(TABLE_FORMATS)('a %s download', (format: TableFormat) => {
  let server: Server;
  afterEach(() => server.close().closeAllConnections());

  async function download(table: Table) {
    let outcome!: Promise<unknown>;
    server = createServer((_, response) => {
      outcome = sendTable(response, table, format).catch((error) => error);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    return { response, outcome };
  }

  it('names the file safely', async () => {
    const { response } = await download(tableOf([], 'Yaşlılar\r\n"65/üstü"'));
    await response.arrayBuffer();
    const { parameters } = parse(response.headers.get('content-disposition')!);
    expect(parameters['filename']).toBe(`Yaşlılar 65 üstü.${format}`);
  });

  it('stops reading rows when the client leaves', async () => {
    const closed = new EventTarget();
    let read = 0;
    function* rows() {
      try {
        while (read < 5_000_000) yield [`Sakin ${read++}`];
      } finally {
        closed.dispatchEvent(new Event('close'));
      }
    }
    const closing = once(closed, 'close');
    const { response, outcome } = await download(tableOf(rows()));
    const reader = response.body!.getReader();
    while (read === 0) await reader.read();
    await reader.cancel();
    await closing;
    expect(await outcome).toBeUndefined();
    expect(read).toBeLessThan(5_000_000);
  });

  it('breaks the connection when the rows fail', async () => {
    function* rows() {
      for (let index = 0; index < 20_000; index++) yield [`Sakin ${index}`];
      throw new Error('database is down');
    }
    const { response, outcome } = await download(tableOf(rows()));
    await expect(response.arrayBuffer()).rejects.toThrow();
    expect(await outcome).toMatchObject({ message: 'database is down' });
  });
});
