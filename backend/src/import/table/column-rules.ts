import { truncate } from '@kutuk/locale/text';
import { bareNumber } from '../../catalogue/index.js';
import { unnamedColumn, type CleaningRules } from '../cleaning/row-cleaner.js';
import { splitAtCapitals } from '../cleaning/words.js';
import { type ColumnProfile, LOOKS } from '../mapping/column-profile.js';
import type { Combination } from '../mapping/combination.js';
import { hasExportLayout } from '../mapping/export-layout.js';
import { putsFamilyNameFirst } from '../mapping/header-match.js';
import type { ImportField, Mapping } from '../mapping/mapping.js';
import type { Overrides } from './analysis.js';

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

/** Whether most whole names have their family name in capitals, and not a given name that was typed so. */
function hasCapitalFamilyNames(column: ColumnProfile | undefined): boolean {
  const values = column?.values ?? [];
  const names = values.filter((text) => {
    const name = splitAtCapitals(text);
    if (!name) return false;
    return text.startsWith(name.givenName!) || !LOOKS.givenName(text) || LOOKS.givenName(name.givenName!);
  });
  return names.length >= (values.length || 1) / 3;
}

/** Decides from whole columns what no single cell can tell. */
export function columnRules(
  columns: ColumnProfile[],
  mapping: Mapping,
  combinations: Combination[],
  ownColumns: number[],
  { extraColumns = [], turnedOff = [] }: Overrides,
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
    combinations: combinations.map((combination) => ({
      ...combination,
      headers: combination.columns.map((column) => columns[column]!.header),
    })),
    capitalFamilyNames:
      !turnedOff.includes('capital_family_names') && hasCapitalFamilyNames(columnOf('fullName')),
    familyNameFirst: putsFamilyNameFirst(columnOf('fullName')?.header ?? ''),
    // With a 0 among them, or no 2, the codes may be another system's.
    genderCodes: genders.includes('2') && !genders.includes('0'),
    turkishPostalCodes:
      !province?.values.length || province.share('province') + province.share('plateCode') >= 0.3,
  };
}
