import { findProvince } from '@kutuk/locale/places';
import { bareNumber } from '../../catalogue/index.js';
import { districtOf, genderOf, provinceOf } from '../cleaning/words.js';
import type { Inference } from '../layout/inferences.js';
import { columnGroups } from './column-groups.js';
import type { ColumnProfile, Look } from './column-profile.js';
import { methodOf } from './combination.js';
import {
  addressPartOf,
  isAboutAnother,
  isAnotherPersons,
  matchHeader,
  namesAnotherFact,
  namesDeathDate,
  secondNameOf,
} from './header-match.js';
import { suggestHousehold } from './household-column.js';
import type { ImportField, Suggestion } from './mapping.js';

/** What a field's values look like, for the fields that can be recognised. Any one of the forms is enough. */
const EXPECTED: Partial<Record<ImportField, Look[]>> = {
  nationalId: ['nationalId', 'masked'],
  birthDate: ['date', 'serial'],
  gender: ['gender'],
  status: ['status'],
  phone: ['phone'],
  email: ['email'],
  province: ['province', 'plateCode'],
  district: ['district'],
  postalCode: ['postalCode'],
  givenName: ['name'],
  familyName: ['name'],
  fullName: ['name'],
};

/** The fields that can be recognised from their values alone, each with its confidence. */
const TELLING: [ImportField, Look, number][] = [
  ['email', 'email', 0.9],
  ['phone', 'phone', 0.85],
  ['gender', 'gender', 0.85],
  ['birthDate', 'oldDate', 0.7],
  ['status', 'status', 0.6],
  ['neighbourhood', 'neighbourhood', 0.7],
  ['address', 'address', 0.68],
  ['province', 'province', 0.66],
  ['district', 'district', 0.64],
];

const MOST = 0.7;
/** Just under a column that holds the whole field by itself. */
const GROUP_CONFIDENCE = 0.9;

function byHeader(column: ColumnProfile): Suggestion[] {
  const match = matchHeader(column.header);
  if (!match) return [];
  const suggest = (confidence: number): Suggestion[] => [
    { field: match.field, column: column.index, confidence },
  ];
  // Of two columns with the same header, the one that has values is chosen.
  if (column.values.length === 0) return suggest(match.confidence - 0.1);
  const looks = EXPECTED[match.field];
  if (!looks) return suggest(match.confidence);

  const fit = looks.reduce((sum, look) => sum + column.share(look), 0);
  if (fit >= 0.5) return suggest(Math.min(match.confidence + 0.05, 1));
  // A clear header wins even if its values do not fit; they become anomalies. "Durum" is too vague for that.
  if (match.confidence >= 0.9) return suggest(match.confidence - 0.2);
  return fit >= 0.2 ? suggest(match.confidence - 0.1) : [];
}

function byValues(column: ColumnProfile): Suggestion[] {
  const { header, index, values } = column;
  if (values.length === 0 || isAnotherPersons(header)) return [];
  // One number in a hundred passes the checksum by chance, so half a column of them never does.
  if (column.share('nationalId') >= 0.5) return [{ field: 'nationalId', column: index, confidence: 0.97 }];
  if (isAboutAnother(header) || namesAnotherFact(header) || (matchHeader(header)?.confidence ?? 0) >= 0.9)
    return [];

  // A column that holds only "E" may mean "Evet" (yes) and not "Erkek" (male).
  const isOneLetter = new Set(values.map(genderOf)).size === 1 && values.every(({ length }) => length === 1);
  return TELLING.filter(([, look]) => column.share(look) >= MOST)
    .filter(([field]) => field !== 'gender' || header === '' || !isOneLetter)
    .map(([field, look, trust]) => ({
      field,
      column: index,
      confidence: trust * (0.8 + 0.2 * column.share(look)),
    }));
}

function shareOfRows(a: ColumnProfile, b: ColumnProfile, agree: (a: string, b: string) => boolean): number {
  const pairs = a.cells.map((cell, row) => [cell, b.cells[row]!] as const).filter(([x, y]) => x && y);
  return pairs.filter(([x, y]) => agree(x, y)).length / Math.max(pairs.length, 1);
}

function liesIn(district: string, provinceText: string): boolean {
  const province = findProvince(provinceOf(provinceText) ?? '');
  return province?.districts.includes(districtOf(district, province.name) ?? '') ?? false;
}

/** Gives each column at most one field, and each field at most one column. */
class Assignment {
  readonly suggestions = new Map<ImportField, Suggestion>();

  constructor(
    private readonly columns: ColumnProfile[],
    /** The columns that only make a field together. */
    private readonly grouped: number[],
  ) {}

  columnOf(field: ImportField): ColumnProfile | undefined {
    return this.columns[this.suggestions.get(field)?.column ?? -1];
  }

  has(...fields: ImportField[]): boolean {
    return fields.some((field) => this.suggestions.has(field));
  }

  /** The columns that have values, no field yet, and no header that speaks against giving them one. */
  get open(): ColumnProfile[] {
    const taken = new Set([...this.grouped, ...[...this.suggestions.values()].map(({ column }) => column)]);
    return this.columns.filter(
      ({ index, header, values }) =>
        !taken.has(index) &&
        values.length > 0 &&
        !isAboutAnother(header) &&
        !namesAnotherFact(header) &&
        !matchHeader(header),
    );
  }

  give(field: ImportField, column: number | undefined, confidence: number): void {
    const isTaken = [...this.suggestions.values()].some((suggestion) => suggestion.column === column);
    if (column === undefined || isTaken || this.has(field)) return;
    this.suggestions.set(field, { field, column, confidence: Math.round(confidence * 100) / 100 });
  }

  rename(from: ImportField, to: ImportField): void {
    const suggestion = this.suggestions.get(from)!;
    this.suggestions.delete(from);
    this.suggestions.set(to, { ...suggestion, field: to });
  }
}

/** Of two columns of provinces, the one that holds the districts is where people live. */
function placeByNeighbours(assignment: Assignment): void {
  const district = assignment.columnOf('district');
  const guessed = assignment.columnOf('province');
  if (guessed && matchHeader(guessed.header)) return;
  const others = assignment.open.filter(
    (column) => column.share('province') + column.share('plateCode') >= MOST,
  );
  const holding = district
    ? [guessed ?? [], others].flat().find((column) => shareOfRows(district, column, liesIn) >= MOST)
    : undefined;
  const named = others.filter((column) => column.share('province') >= MOST);
  const home = holding ?? named.at(-1) ?? guessed;
  assignment.suggestions.delete('province');
  assignment.give('province', home?.index, holding ? 0.85 : 0.65);
  const birthPlace = [guessed, ...named].find((column) => column && column !== home && column.header === '');
  assignment.give('birthPlace', birthPlace?.index, 0.55);
}

/** Bare numbers say little, so they are read only where the column has no header. */
function numbersWithoutHeader(assignment: Assignment): void {
  const unnamed = (look: Look): ColumnProfile[] =>
    assignment.open.filter((column) => column.header === '' && column.share(look) >= MOST);
  const province = assignment.columnOf('province');
  const isCodeOf = (code: string, place: string): boolean =>
    provinceOf(bareNumber(code).slice(0, -3)) === provinceOf(place);
  const postal =
    province && unnamed('postalCode').find((column) => shareOfRows(column, province, isCodeOf) >= MOST);
  assignment.give('postalCode', postal?.index, 0.8);

  assignment.give('birthDate', unnamed('date')[0]?.index, 0.6);
  const isRising = ({ values }: ColumnProfile): boolean =>
    values.length > 2 && values.every((value, at) => at === 0 || Number(value) > Number(values[at - 1]));
  const serials = unnamed('serial').find((column) => column.index > 0 && !isRising(column));
  assignment.give('birthDate', serials?.index, 0.5);
  assignment.give('externalId', unnamed('code')[0]?.index, 0.55);
  const damaged = unnamed('number').find(({ values }) => values.every((value) => /^\d{11}$/.test(value)));
  assignment.give('nationalId', damaged?.index, 0.55);
}

function namesByValues(assignment: Assignment): void {
  const named = (): ColumnProfile[] => assignment.open.filter((column) => column.share('name') >= 0.5);
  const asGiven = (column: ColumnProfile): number => column.share('givenName') - column.share('familyName');

  if (!assignment.has('givenName', 'familyName', 'fullName')) {
    const [first, second] = named();
    if (!first) return;
    const holdsBoth =
      first.share('severalWords') >= MOST &&
      (!second || first.share('familyName') > 0 || first.values.length > 5);
    const confidence = first.share('givenName') + first.share('familyName') >= 0.3 ? 0.75 : 0.5;
    if (holdsBoth) assignment.give('fullName', first.index, confidence);
    else if (second) {
      const isReversed = asGiven(second) - asGiven(first) > 0.5;
      assignment.give('givenName', (isReversed ? second : first).index, confidence);
      assignment.give('familyName', (isReversed ? first : second).index, confidence);
    } else if (confidence > 0.5)
      assignment.give(asGiven(first) < 0 ? 'familyName' : 'givenName', first.index, 0.55);
  } else if (!assignment.has('fullName')) {
    assignment.give('givenName', named().find((column) => asGiven(column) >= 0.3)?.index, 0.6);
    assignment.give('familyName', named().find((column) => asGiven(column) <= -0.3)?.index, 0.6);
  }

  const parent = (own: Look, other: Look): number | undefined =>
    named().find((column) => column.header === '' && column.share(own) > 4 * column.share(other) + 0.1)
      ?.index;
  assignment.give('motherName', parent('femaleName', 'maleName'), 0.55);
  assignment.give('fatherName', parent('maleName', 'femaleName'), 0.55);
}

/** `Name` or `Adı` with no family name beside it holds both, if its values do. */
function settleNames(assignment: Assignment): void {
  const given = assignment.columnOf('givenName');
  // A second list may have whole names where the first has two columns.
  const isNeeded = assignment.columnOf('fullName')?.cells.some((cell, row) => cell && !given?.cells[row]);
  if (given && assignment.has('familyName') && !isNeeded) assignment.suggestions.delete('fullName');
  if (given && !assignment.has('familyName', 'fullName') && given.share('severalWords') >= 0.5) {
    if (!/first|given|fore/i.test(given.header)) assignment.rename('givenName', 'fullName');
  }
}

/** Suggests a field for each column that it can, by the header and by the values. */
export function suggestMapping(columns: ColumnProfile[], turnedOff: readonly Inference[] = []): Suggestion[] {
  const groups = columnGroups(columns).filter((group) => !turnedOff.includes(methodOf(group)));
  const additions = columns
    .filter(({ header }) => secondNameOf(header) ?? namesDeathDate(header))
    .map(({ index }) => index);
  const grouped = [...groups.flatMap((group) => group.columns), ...additions];
  const assignment = new Assignment(columns, grouped);
  // A whole address is better than its first part. The sort is stable, so of equals the leftmost wins.
  const rank = ({ field, column, confidence }: Suggestion): number =>
    confidence - (field === 'address' && addressPartOf(columns[column]!.header) !== undefined ? 0.1 : 0);
  const candidates = [
    ...suggestHousehold(columns),
    ...columns
      .filter(({ index }) => !grouped.includes(index))
      .flatMap((column) => [...byHeader(column), ...byValues(column)]),
    // The other field of a shared column comes with the combination.
    ...groups.map(({ columns: [column], fields }) => ({
      field: fields.includes('birthDate') ? 'birthDate' : fields[0]!,
      column: column!,
      confidence: GROUP_CONFIDENCE,
    })),
  ];
  for (const { field, column, confidence } of candidates.sort((a, b) => rank(b) - rank(a))) {
    assignment.give(field, column, confidence);
  }
  placeByNeighbours(assignment);
  numbersWithoutHeader(assignment);
  namesByValues(assignment);
  settleNames(assignment);
  return [...assignment.suggestions.values()].sort((a, b) => a.column - b.column);
}
