import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { generateResidents, type GeneratorOptions } from './generate-residents.js';
import type { GeneratedResident } from './resident.js';

const GENDER_LETTERS = { female: 'K', male: 'E' };
const CHUNK_LENGTH = 65_536;

const COLUMNS: Record<string, (resident: GeneratedResident) => string | null> = {
  'Sicil No': ({ externalId }) => externalId,
  'TC Kimlik No': ({ nationalId }) => nationalId,
  Adı: ({ givenName }) => givenName,
  Soyadı: ({ familyName }) => familyName,
  'Doğum Tarihi': ({ birthDate: day, unreadableBirthDate }) =>
    day ? `${day.slice(8)}.${day.slice(5, 7)}.${day.slice(0, 4)}` : unreadableBirthDate,
  Cinsiyet: ({ gender }) => gender && GENDER_LETTERS[gender],
  'Anne Adı': ({ motherName }) => motherName,
  'Baba Adı': ({ fatherName }) => fatherName,
  'Doğum Yeri': ({ birthPlace }) => birthPlace,
  İl: ({ province }) => province,
  İlçe: ({ district }) => district,
  Mahalle: ({ neighbourhood }) => neighbourhood,
  Adres: ({ address }) => address,
  Telefon: ({ phone }) => phone && phone.replace('+90', '0'),
};
const CELLS = Object.values(COLUMNS);

export const RESIDENT_HEADERS: readonly string[] = Object.keys(COLUMNS);

/** A record's cells under {@link RESIDENT_HEADERS}, spelt as a Turkish office would. */
export function residentCells(resident: GeneratedResident): string[] {
  return CELLS.map((cell) => cell(resident) ?? '');
}

function quoted(cell: string): string {
  return /[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export const csvLine = (cells: readonly string[]): string => `${cells.map(quoted).join(',')}\n`;

/** The records as CSV text, in chunks of whole lines. */
export function* residentsCsv(residents: Iterable<GeneratedResident>): Generator<string, void> {
  let chunk = `${RESIDENT_HEADERS.join(',')}\n`;
  for (const resident of residents) {
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
    chunk += csvLine(residentCells(resident));
  }
  yield chunk;
}

export async function writeResidentsCsv(path: string, options: GeneratorOptions): Promise<void> {
  await pipeline(residentsCsv(generateResidents(options)), createWriteStream(path));
}
