import { changed, Definition, linkedDefinition, withoutMeasure } from './definition';

const SUMMARY: Definition = {
  ...linkedDefinition(null, 'district,gender'),
  measures: [{ fn: 'count' }, { fn: 'mean', field: 'age' }],
  orderBy: [{ by: 1, descending: true }, { by: 'gender' }],
};

describe('the order of a report', () => {
  it('follows its measure when an earlier one is removed', () => {
    expect(withoutMeasure(SUMMARY, 0).orderBy).toEqual([{ by: 0, descending: true }, { by: 'gender' }]);
  });

  it('loses a measure or a grouping that is removed', () => {
    expect(withoutMeasure(SUMMARY, 1).orderBy).toEqual([{ by: 'gender' }]);
    expect(changed(SUMMARY, { groupBy: [{ field: 'district' }] }).orderBy).toEqual([
      { by: 1, descending: true },
    ]);
  });

  it('starts again when a summary becomes a list', () => {
    expect(changed(SUMMARY, { groupBy: [], measures: [] }).orderBy).toEqual([]);
  });
});
