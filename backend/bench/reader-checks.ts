import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as sheetjs from '@e965/xlsx';
import { readCells, readFile } from '../test/files/read-file.js';

/** `folder` is a copy of csv-spectrum: json/NAME.json is the right reading of csvs/NAME.csv. */
export async function checkCsvSpectrum(folder: string) {
  const names = readdirSync(join(folder, 'csvs'));
  assert.ok(names.length > 0, `No cases in ${folder}`);
  for (const name of names) {
    const [header, ...rows] = await readCells(readFileSync(join(folder, 'csvs', name)));
    const objects = rows.map((cells) =>
      Object.fromEntries(header!.map((key, column) => [key, cells[column]])),
    );
    assert.deepEqual(
      objects,
      JSON.parse(readFileSync(join(folder, 'json', name.replace(/csv$/, 'json')), 'utf8')),
      name,
    );
  }
  console.log(`csv-spectrum: ${names.length} of ${names.length} cases agree.`);
}

function textOf(value: unknown) {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
}

/** `folder` holds test workbooks of readxl and calamine. Every cell is compared with SheetJS's own reading. */
export async function checkWorkbooks(folder: string) {
  const names = readdirSync(folder).filter((name) => /\.(xlsx?|ods)$/.test(name));
  assert.ok(names.length > 0, `No workbooks in ${folder}`);
  for (const name of names) {
    const file = readFileSync(join(folder, name));
    const book = sheetjs.read(file, { cellDates: true, UTC: true });
    for (const [index, sheet] of book.SheetNames.entries()) {
      const expected = sheetjs.utils
        .sheet_to_json<unknown[]>(book.Sheets[sheet]!, { header: 1, UTC: true })
        .map((cells) => Array.from(cells, textOf))
        .map((cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1));
      // SheetJS drops the runs that follow a plain text; readxl's own test of this file wants them.
      if (name === 'richtext-coloured.xlsx' && index === 0) expected[1]![0] = 'tvalrval1rval2';
      assert.deepEqual(
        await readCells(file, index),
        expected.filter(({ length }) => length > 0),
        `${name}, ${sheet}`,
      );
    }

    // SheetJS is also our reader of XLS, so those files are held to what their authors say of them.
    if (name.startsWith('dates-')) assert.equal((await readCells(file))[0]![0], '2000-01-01', name);
    if (name.startsWith('deaths.')) {
      const { names: people, values, rejected } = await readFile(file);
      assert.deepEqual(
        [people.length, rejected, people[0], values[0]!.birthDate],
        [10, [], 'David|Bowie', '1947-01-08'],
        name,
      );
    }
  }
  console.log(`Workbooks: ${names.length} of ${names.length} files agree.`);
}
