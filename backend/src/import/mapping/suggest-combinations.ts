import { addressColumns } from './address-columns.js';
import { columnGroups, holdsBirthPlace } from './column-groups.js';
import type { ColumnProfile } from './column-profile.js';
import type { CombinableField, Combination } from './combination.js';
import {
  isAnotherPersons,
  matchHeader,
  namesDeathDate,
  secondNameOf,
  wordsOfHeader,
} from './header-match.js';
import { FILLERS } from './header-words.js';
import type { Mapping } from './mapping.js';

const FOREIGN_NUMBER = /yabanci|ykn|foreign|gecicikoruma|mavikart/;
const PHONE_WORD =
  /^(?:\d|tel|tlf|telf|telefon|telefonu|no|cep|gsm|mobil|sabit|is|isyeri|ikinci|diger|yedek|alternatif|irtibat|iletisim|hat|phone|telephone|mobile|cell|landline|work|office|other|second|alternative|contact)$/;

const keyOf = ({ header }: ColumnProfile): string =>
  wordsOfHeader(header)
    .filter((word) => !FILLERS.has(word))
    .join('');
const names = ({ header }: ColumnProfile, field: CombinableField): boolean => {
  const match = matchHeader(header);
  return match?.field === field && match.confidence >= 0.75;
};

/** Whether `other` holds the field for the rows that lack it in `main`. */
function standsIn(
  field: CombinableField,
  main: ColumnProfile,
  other: ColumnProfile,
  isAdded: boolean,
): boolean {
  const fits = (look: 'phone' | 'email' | 'nationalId'): boolean =>
    other.values.length === 0 || other.share(look) >= 0.5;
  if (field === 'phone') {
    const isPhone = wordsOfHeader(other.header).every((word) => PHONE_WORD.test(word) || FILLERS.has(word));
    return isPhone && fits('phone') && (other.values.length > 0 || names(other, field));
  }
  if (field === 'email') return names(other, field) && fits('email');
  if (field !== 'nationalId') return isAdded && names(other, field);
  // Two numbers in one row are two people's.
  const isFilled = (text: string | undefined): boolean => /[1-9]/.test(text ?? '');
  const both = main.cells.filter(
    (cell, row) => isFilled(cell) && isFilled(other.cells[row]) && cell !== other.cells[row],
  );
  const isNumber =
    names(other, field) ||
    (FOREIGN_NUMBER.test(keyOf(other)) && other.share('number') >= 0.5) ||
    other.share('nationalId') >= 0.5;
  return isNumber && !isAnotherPersons(other.header) && both.length <= main.cells.length / 20;
}

interface Surroundings {
  /** The columns that are kept as extra data or fill an own field. */
  kept: number[];
  /** The first of the columns that headings and sheet names add. */
  firstAdded: number;
  isWhole: boolean;
}

/** The combinations that go with a mapping, whoever made it. None takes a column from another built-in field. */
export function suggestCombinations(
  columns: ColumnProfile[],
  mapping: Mapping,
  { kept, firstAdded, isWhole }: Surroundings,
): Combination[] {
  const columnOf = (field: CombinableField): ColumnProfile | undefined => columns[mapping[field] ?? -1];
  const unmapped = columns.filter(({ index }) => !Object.values(mapping).includes(index));
  const free = unmapped.filter(({ index }) => !kept.includes(index));

  const combinations = columnGroups(columns).filter((group) => {
    const isInside = (field: CombinableField): boolean => group.columns.includes(mapping[field] ?? -1);
    const isOpen = (column: number): boolean =>
      free.some(({ index }) => index === column) || group.fields.some((field) => mapping[field] === column);
    return (
      group.fields.some(isInside) &&
      group.fields.every((field) => isInside(field) || !columnOf(field)) &&
      group.columns.every(isOpen)
    );
  });
  const add = (field: CombinableField, parts: (ColumnProfile | undefined)[]): void => {
    if (parts.length > 1) combinations.push({ columns: parts.map((part) => part!.index), fields: [field] });
  };

  const birthDate = columnOf('birthDate');
  if (
    birthDate &&
    !columnOf('birthPlace') &&
    !combinations.some(({ fields }) => fields.includes('birthDate')) &&
    birthDate.cells.some(holdsBirthPlace)
  )
    combinations.push({ columns: [birthDate.index], fields: ['birthDate', 'birthPlace'] });

  for (const field of ['givenName', 'familyName'] as const) {
    const second = free.filter((column) => secondNameOf(column.header) === field);
    if (columnOf(field)) add(field, [columnOf(field), ...second]);
  }
  const address = columnOf('address');
  if (address)
    add(
      'address',
      addressColumns(address, free).map((index) => columns[index]),
    );

  for (const field of ['nationalId', 'phone', 'email', 'province', 'district', 'neighbourhood'] as const) {
    const main = columnOf(field);
    if (!main) continue;
    const isNeeded = ({ values }: ColumnProfile): boolean => !isWhole || values.length > 0;
    const others = (field === 'nationalId' ? free : unmapped).filter(
      (other) => isNeeded(other) && standsIn(field, main, other, other.index >= firstAdded),
    );
    add(field, [main, ...others]);
  }

  const status = columnOf('status');
  const death = [...unmapped, ...(status ? [status] : [])].find(({ header }) => namesDeathDate(header));
  if (death)
    combinations.push({
      columns: [...new Set([status ?? death, death])].map(({ index }) => index),
      fields: ['status'],
    });
  return combinations;
}
