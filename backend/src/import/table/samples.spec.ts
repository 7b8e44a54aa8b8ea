import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from '../../../test/files/read-file.js';

const FOLDER = new URL('../fixtures/', import.meta.url);
const SUFFIX = '.expected.json';
const samples = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith(SUFFIX))
  .map((name) => ({
    name: name.slice(0, -SUFFIX.length),
    file: readFileSync(new URL(name.slice(0, -SUFFIX.length), FOLDER)),
    expected: JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')),
  }));

describe('the sample files', () => {
  it.each(samples.filter(({ expected }) => expected.records))('reads $name', async ({ file, expected }) => {
    const { values, notices } = await readFile(file);
    // Rows that the register skips as already known are still read.
    expect(values).toHaveLength(expected.counts?.rows ?? expected.records.length);
    expect(values.slice(0, expected.records.length)).toMatchObject(expected.records);
    expect(notices).toEqual(expect.arrayContaining(expected.notices ?? []));
  });

  it.each(samples.filter(({ expected }) => expected.error))('refuses $name', async ({ file, expected }) => {
    await expect(readFile(file)).rejects.toMatchObject({ code: expected.error });
  });
});
