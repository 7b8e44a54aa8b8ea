import type { CitizenValues } from '../../catalogue/index.js';
import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import { type Fit, judgeRow } from './verdict.js';

const [NUMBER, OTHER_NUMBER] = ['28664259428', '18970786152'];
const person = (values: Partial<CitizenValues>) =>
  ({ ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])), ...values }) as CitizenValues;

const NAME = { givenName: 'Erkan', familyName: 'Tuna' };
const ERKAN = { ...NAME, birthDate: '1985-04-03', gender: 'male', fatherName: 'Hasan' } as const;
const fit = (id: string, weight: number, values: Partial<CitizenValues> = {}): Fit => ({
  id,
  weight,
  score: 0,
  evidence: {},
  caution: null,
  values: person({ ...ERKAN, ...values }),
});

function outcome(row: Partial<CitizenValues>, fits: Fit[], areCopies = false) {
  const { verdict, doubt } = judgeRow(person(row), fits, () => areCopies);
  return doubt ?? verdict;
}

it('takes two fitting people as possible, and two records of one person as found', () => {
  const fits = [fit('a', 20), fit('b', 9)];
  expect([outcome(ERKAN, fits), outcome(ERKAN, fits, true)]).toEqual(['several_people', 'found']);
});

it('lets the identity number decide between two people who fit', () => {
  const row = { ...ERKAN, nationalId: NUMBER };
  expect(outcome(row, [fit('a', 20, row), fit('b', 18)])).toBe('found');
});

it.each([
  ['a twin', { givenName: 'Gürkan' }],
  ['a twin under the same number', { givenName: 'Serkan', nationalId: NUMBER }],
  ['a grandson under the same number', { birthDate: '2015-06-07', nationalId: NUMBER }],
  ['a spouse under the same number', { givenName: 'Selin', gender: 'female', nationalId: NUMBER }],
  ['someone with another valid number', { nationalId: OTHER_NUMBER }],
] as const)('never finds %s, whatever the weight', (_, values) => {
  expect(outcome({ ...ERKAN, ...values }, [fit('a', 30, { nationalId: NUMBER })])).toBe('may_be_relative');
});

it('never finds a bare name, and shows its namesakes however many there are', () => {
  expect(outcome(NAME, [fit('a', 30)])).toBe('only_a_name');
  expect(outcome(NAME, [fit('a', -9), fit('b', -9)])).toBe('several_people');
  expect(outcome({ ...NAME, birthDate: '1950-11-20' }, [fit('a', -9)])).toBe('not_found');
});
