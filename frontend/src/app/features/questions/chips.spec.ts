import { Filter } from '../../shared/register';
import { chipOf, chipsOf, choiceOf, joinChips } from './chips';
import { alternativesOf, blankRow, faultOf, rowsOf } from './editor-rows';

const PRESENCE = ['missing', 'present'];
const ORDERED = ['is', 'atLeast', 'atMost', 'over', 'under', ...PRESENCE];
const TEXT = ['is', 'contains', 'startsWith', ...PRESENCE];
const field = (key: string, type: string, operators = ['is', ...PRESENCE]): any => ({
  key,
  type,
  operators,
  builtIn: !key.startsWith('own_'),
});

const AGE = field('age', 'number', ORDERED);
const BIRTH_DATE = field('birthDate', 'date', ORDERED);
const INCOME = field('own_gelir', 'number', ORDERED);
const FIELDS = [
  AGE,
  BIRTH_DATE,
  INCOME,
  field('birthYear', 'number', ORDERED),
  field('gender', 'choice'),
  field('importId', 'text'),
  field('list', 'choices'),
  field('householdList', 'choices'),
  field('own_kirada', 'boolean'),
  field('own_yardim', 'choices'),
  ...['province', 'address', 'phone', 'own_not'].map((key) => field(key, 'text', TEXT)),
];

const WOMEN: Filter = { field: 'gender', operator: 'is', value: 'female' };
const ADULT: Filter = { field: 'age', operator: 'atLeast', value: 18 };
const YOUNG: Filter = { field: 'age', operator: 'atMost', value: 25 };

describe('chips', () => {
  it('keep a range together, and join up again', () => {
    const chips = chipsOf({ all: [WOMEN, { all: [ADULT] }, YOUNG] });
    expect(chips).toEqual([WOMEN, { all: [ADULT, YOUNG] }]);
    expect(joinChips(chips)).toEqual({ all: [WOMEN, ADULT, YOUNG] });
    expect(joinChips(chipsOf({ all: [] }))).toBeNull();
  });

  it.each<Filter>([
    WOMEN,
    { all: [ADULT, YOUNG] },
    { field: 'age', operator: 'is', value: 0 },
    { field: 'birthDate', operator: 'atMost', value: '1949-12-31' },
    { not: { field: 'province', operator: 'is', value: ['Ankara', 'İzmir'] } },
    { field: 'address', operator: 'is', value: 'Gül Sokak, No 1' },
    { field: 'birthYear', operator: 'under', value: 1990 },
    { field: 'own_gelir', operator: 'over', value: 26579.5 },
    { field: 'own_gelir', operator: 'atLeast', value: 0 },
    { field: 'own_gelir', operator: 'is', value: -1250 },
    { field: 'own_kirada', operator: 'is', value: 'false' },
    { field: 'own_yardim', operator: 'is', value: ['Gıda, kuru', 'Kömür'] },
    { field: 'own_not', operator: 'is', value: 'Aradı, gelmedi' },
    { field: 'list', operator: 'is', value: 'Kömür, 2026' },
    { not: { field: 'householdList', operator: 'is', value: ['Gıda', 'Kömür'] } },
    { any: [{ not: { field: 'list', operator: 'is', value: 'Gıda' } }, ADULT] },
    { any: [{ all: [WOMEN, ADULT] }, { field: 'phone', operator: 'missing' }] },
  ])('come out of the editor as they went in: %j', (chip) => {
    const { alternatives, isExcluded } = choiceOf(chip, FIELDS)!;
    for (const language of ['tr', 'en'] as const) {
      const rows = rowsOf(alternatives, FIELDS, language);
      expect(chipOf({ alternatives: alternativesOf(rows, language), isExcluded })).toEqual(chip);
    }
  });

  it.each<Filter>([
    { field: 'importId', operator: 'is', value: 'an id' },
    { any: [{ not: WOMEN }, ADULT] },
    { any: [] },
    { field: 'own_retired', operator: 'present' },
    { field: 'own_gelir', operator: 'contains', value: '5' },
    { field: 'age', operator: 'is', value: ['18', '19'] },
  ])('are not offered to an editor that would change them: %j', (chip) => {
    expect(choiceOf(chip, FIELDS)).toBeUndefined();
  });

  it('read a year or a typed day as a bound', () => {
    const row = { ...blankRow(BIRTH_DATE), from: '1.2.1960', to: '1970' };
    expect(alternativesOf([row], 'tr')[0]![0]!.values).toEqual(['1960-02-01', '1970-12-31']);
    expect(faultOf({ ...row, from: '31.02.1960' }, 'tr')).toBe('questions.editor.badDay');
  });

  it('take "after 1970" to start when that year ends', () => {
    const row = { ...blankRow(BIRTH_DATE), test: 'over' as const, text: '1970' };
    expect(alternativesOf([row], 'tr')[0]![0]!.values).toEqual(['1970-12-31']);
    expect(faultOf({ ...row, test: 'is' }, 'tr')).toBe('questions.editor.needsDay');
  });

  it('read Turkish numbers', () => {
    const row = { ...blankRow(INCOME), from: '9.000', to: '26.579,50 TL' };
    expect(alternativesOf([row], 'tr')[0]![0]!.values).toEqual([9000, 26579.5]);
    expect(faultOf(row, 'tr')).toBeUndefined();
    expect(faultOf({ ...row, to: 'çok' }, 'tr')).toBe('questions.editor.badNumber');
  });

  it.each([
    [{ from: '9', to: '10' }, undefined],
    [{ from: '10', to: '9' }, 'questions.editor.backwards'],
    [{ from: '-1' }, 'questions.editor.badAge'],
    [{}, 'questions.editor.needsBound'],
  ])('check the ages %j', (typed, fault) => {
    expect(faultOf({ ...blankRow(AGE), ...typed }, 'tr')).toBe(fault);
  });
});
