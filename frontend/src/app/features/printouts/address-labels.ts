import { fold } from '@kutuk/locale/text';

export const LABEL_COLUMNS = [
  'givenName',
  'familyName',
  'neighbourhood',
  'address',
  'postalCode',
  'district',
  'province',
];
export const LABELS_ON_A_SHEET = 21;

export interface Label {
  name: string;
  street: string;
  town: string;
}

const joined = (parts: (string | undefined)[], separator = ' '): string =>
  parts.filter(Boolean).join(separator);

/** Takes a row of `LABEL_COLUMNS`. A record with no address gets no label. */
export function labelOf(row: readonly (string | number | null)[]): Label | undefined {
  const [givenName, familyName, neighbourhood, address, postalCode, district, province] = row.map((cell) =>
    String(cell ?? ''),
  );
  if (!address) return undefined;
  // A street may bear its neighbourhood's name, so the name alone does not show that the address has it.
  const names = (place: string): boolean => /^ ?(mah|mh|koy)/.test(after(address, place));
  const place = neighbourhood && !names(neighbourhood) ? withKind(neighbourhood) : '';
  return {
    name: joined([givenName, familyName]),
    street: joined([place, address]),
    town: joined([postalCode, joined([district, province], ' / ')]),
  };
}

/** The folded text that follows `part` in `text`. */
const after = (text: string, part: string): string => fold(text).split(fold(part))[1] ?? '';

const withKind = (neighbourhood: string): string =>
  / (mah|mh|mahallesi|koyu)\b/.test(fold(neighbourhood)) ? neighbourhood : `${neighbourhood} Mah.`;

/** Cuts the labels into sheets. The first `used` places of the first sheet stay empty. */
export function sheetsOf(labels: readonly Label[], used: number): (Label | undefined)[][] {
  const places = [...Array<undefined>(used).fill(undefined), ...labels];
  return Array.from({ length: Math.ceil(places.length / LABELS_ON_A_SHEET) }, (_, sheet) =>
    places.slice(sheet * LABELS_ON_A_SHEET, (sheet + 1) * LABELS_ON_A_SHEET),
  );
}
