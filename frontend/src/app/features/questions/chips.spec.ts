import { Filter } from '../../shared/register';
import { chipOf, chipsOf, choiceOf, joinChips } from './chips';
import { alternativesOf, blankRow, faultOf, rowsOf } from './editor-rows';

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
    { any: [{ all: [WOMEN, ADULT] }, { field: 'phone', operator: 'missing' }] },
  ])('come out of the editor as they went in: %j', (chip) => {
    const { alternatives, isExcluded } = choiceOf(chip)!;
    expect(chipOf({ alternatives: alternativesOf(rowsOf(alternatives, 'tr')), isExcluded })).toEqual(chip);
  });

  it.each<Filter>([
    { field: 'importId', operator: 'is', value: 'an id' },
    { any: [{ not: WOMEN }, ADULT] },
    { any: [] },
  ])('are not offered to an editor that would change them: %j', (chip) => {
    expect(choiceOf(chip)).toBeUndefined();
  });

  it('read a year or a typed day as a bound', () => {
    const row = { ...blankRow('birthDate'), from: '1.2.1960', to: '1970' };
    expect(alternativesOf([row])[0]![0]!.values).toEqual(['1960-02-01', '1970-12-31']);
    expect(faultOf({ ...row, from: '31.02.1960' })).toBe('questions.editor.badDay');
  });

  it.each([
    [{ from: '9', to: '10' }, undefined],
    [{ from: '10', to: '9' }, 'questions.editor.backwards'],
    [{ from: '-1' }, 'questions.editor.badAge'],
    [{}, 'questions.editor.needsBound'],
  ])('check the ages %j', (typed, fault) => {
    expect(faultOf({ ...blankRow('age'), ...typed })).toBe(fault);
  });
});
