import { truncate } from '@kutuk/locale/text';
import { bareNumber } from '../../catalogue/index.js';
import { unnamedColumn, type CleaningRules } from '../cleaning/row-cleaner.js';
import type { ColumnProfile } from '../mapping/column-profile.js';
import { hasExportLayout } from '../mapping/export-layout.js';
import { addressPartOf, putsFamilyNameFirst } from '../mapping/header-match.js';
import type { ImportField, Mapping } from '../mapping/mapping.js';

type ColumnRules = Omit<CleaningRules, 'isFromText' | 'dateOrder' | 'date1904'>;

const MAX_KEY_LENGTH = 100;

function extrasOf(columns: ColumnProfile[]): CleaningRules['extras'] {
  const keys = new Set<string>();
  return columns.map(({ index, header }) => {
    const name = truncate(header, MAX_KEY_LENGTH) || unnamedColumn(index);
    let key = name;
    for (let copy = 2; keys.has(key); copy++) key = `${name} (${copy})`;
    keys.add(key);
    return { column: index, key };
  });
}

/** Where the mapped address is only a street, the columns with its other parts are joined to it. */
function addressPartsOf(
  address: ColumnProfile | undefined,
  free: ColumnProfile[],
): CleaningRules['addressParts'] {
  if (!address || addressPartOf(address.header) === undefined) return [];
  const parts = [address, ...free]
    .sort((a, b) => a.index - b.index)
    .flatMap(({ index, header }) => {
      const label = addressPartOf(header);
      return label === undefined ? [] : [{ column: index, label }];
    });
  return parts.length > 1 ? parts : [];
}

/** Decides from whole columns what no single cell can tell. */
export function columnRules(
  columns: ColumnProfile[],
  mapping: Mapping,
  extraColumns: number[],
  ownColumns: number[],
): ColumnRules {
  const columnOf = (field: ImportField): ColumnProfile | undefined => columns[mapping[field] ?? -1];
  const taken = [...Object.values(mapping), ...ownColumns];
  const unmapped = columns.filter(({ index }) => !taken.includes(index));
  const genders = columnOf('gender')?.values.map(bareNumber) ?? [];
  const province = columnOf('province');
  return {
    mapping,
    columnCount: columns.length,
    isExport: hasExportLayout(columns.map(({ header }) => header)),
    extras: extrasOf(unmapped.filter(({ index }) => extraColumns.includes(index))),
    addressParts: addressPartsOf(
      columnOf('address'),
      unmapped.filter(({ index }) => !extraColumns.includes(index)),
    ),
    familyNameFirst: putsFamilyNameFirst(columnOf('fullName')?.header ?? ''),
    // With a 0 among them, or no 2, the codes may be another system's.
    genderCodes: genders.includes('2') && !genders.includes('0'),
    turkishPostalCodes:
      !province?.values.length || province.share('province') + province.share('plateCode') >= 0.3,
  };
}
