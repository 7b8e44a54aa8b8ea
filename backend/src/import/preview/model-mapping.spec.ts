import { readFileSync } from 'node:fs';
import { readFile } from '../../../test/files/read-file.js';
import { mappingQuestion } from './model-mapping.js';

const FAMILIES = readFileSync(new URL('fixtures/family-rows-no-header.csv', import.meta.url), 'utf8');

const sentHeaders = (analysis) =>
  mappingQuestion(analysis)!.columns.flatMap(({ header, isRealHeader }) => (isRealHeader && header) || []);

describe('a list with no header, whose rows hold words of headers', () => {
  it('is read from its first row, and has no header to send', async () => {
    const { analysis, records } = await readFile(FAMILIES);
    expect([analysis.headerRow, records.length]).toEqual([null, FAMILIES.trim().split('\n').length]);
    expect(sentHeaders(analysis)).toEqual([]);
  });

  it.each([1, 11])('sends no header when a user chooses row %i as one', async (headerRow) => {
    expect(sentHeaders((await readFile(FAMILIES, { headerRow })).analysis)).toEqual([]);
  });
});

it('sends the unknown headers of a real header row', async () => {
  const { analysis } = await readFile('Ad;Soyad;İştigali\nAli;Kaya;xx\nAyşe;Demir;yy');
  expect(sentHeaders(analysis)).toEqual(['İştigali']);
});
