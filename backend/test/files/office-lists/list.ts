import { validNationalId } from '../../support/people.js';
import { gridOf } from '../laid-out-file.js';

export interface OfficeList {
  about: string;
  grid: string[][];
  records: Record<string, string | null>[];
}

const FIELDS: Record<string, string> = {
  id: 'nationalId',
  given: 'givenName',
  family: 'familyName',
  born: 'birthDate',
  in: 'birthPlace',
  mother: 'motherName',
  father: 'fatherName',
  hood: 'neighbourhood',
};

const linesOf = (text: string) =>
  gridOf(...text.replace(/#(\d+)/g, (_, seed) => validNationalId(Number(seed))).split('|'));

/** A bar ends a row, and #1 is a valid identity number. The first row of the records names their fields. */
export function list(about: string, sheet: string, records: string): OfficeList {
  const [fields, ...rows] = linesOf(records);
  return {
    about,
    grid: linesOf(sheet),
    records: rows.map((row) =>
      Object.fromEntries(fields!.map((field, at) => [FIELDS[field] ?? field, row[at] || null])),
    ),
  };
}
