import fc from 'fast-check';
import { COLUMNS, RecordTable } from '../matching/record-table.js';
import { TableLoader } from './table-loader.js';

const FIELDS = ['givenName', 'familyName', 'email', 'address'] as const;
const ESCAPES = { '\\': '\\\\', '\t': '\\t', '\n': '\\n' };

const cell = fc.oneof(
  fc.constantFrom('', 'Ayşe Nur', 'Gül Sk. 7/15'),
  fc.string({ unit: fc.constantFrom(...'aşİ1 t\\\t\n'), maxLength: 6 }),
);
const idOf = (record) => String(record).padStart(36, '0');
const hashesOf = (table) =>
  Array.from({ length: table.size * COLUMNS }, (_, at) =>
    table.hashOf(at % COLUMNS, table.get(Math.floor(at / COLUMNS), at % COLUMNS)),
  );

it('loads the text of COPY as the records themselves would load, wherever its chunks end', () => {
  const rows = fc.array(fc.tuple(cell, cell, cell, cell, cell), { maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(rows, fc.integer({ min: 1, max: 300 }), (cells, chunkLength) => {
      const escaped = (text) => text.replace(/[\\\t\n]/g, (character) => ESCAPES[character]);
      const bytes = Buffer.from(
        cells.map((row, at) => `${[idOf(at), ...row.map(escaped)].join('\t')}\n`).join(''),
      );
      const loader = new TableLoader(FIELDS);
      const sealed: string[] = [];
      for (let at = 0; at < bytes.length; at += chunkLength)
        sealed.push(...loader.load(bytes.subarray(at, at + chunkLength)));

      const records = cells.map((row) => Object.fromEntries(FIELDS.map((field, at) => [field, row[at]])));
      expect(hashesOf(loader.table)).toEqual(hashesOf(RecordTable.of(records)));
      expect(sealed).toEqual(cells.map((row) => row[4]));
      expect(cells.map((_, at) => loader.ids.at(at))).toEqual(cells.map((_, at) => idOf(at)));
    }),
    { seed: 1, numRuns: 40 },
  );
});
