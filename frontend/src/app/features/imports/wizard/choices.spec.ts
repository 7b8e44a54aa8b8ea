import { assign, destinationOf, withReading } from './choices';

describe('choices in the wizard', () => {
  const start = { mapping: { givenName: 0, familyName: 1 }, extraColumns: [2] };

  it('moves a field to its new column, and leaves the old one with none', () => {
    const moved = assign(start, 2, 'givenName');
    expect([0, 1, 2].map((column) => destinationOf(moved, column))).toEqual([
      'none',
      'familyName',
      'givenName',
    ]);
    expect(moved.extraColumns).toEqual([]);
  });

  it('frees the field of a column that is kept as extra data', () => {
    expect(assign(start, 1, 'extra')).toEqual({ mapping: { givenName: 0 }, extraColumns: [2, 1] });
  });

  it('keeps the mapping for a new date order, but not for other columns', () => {
    const options = { ...start, headerRow: 3 };
    expect(withReading(options, { dateOrder: 'monthFirst' })).toEqual({
      ...options,
      dateOrder: 'monthFirst',
    });
    expect(withReading(options, { separator: ';' })).toEqual({ headerRow: 3, separator: ';' });
    expect(withReading(options, { sheet: 1 })).toEqual({ sheet: 1 });
  });
});
