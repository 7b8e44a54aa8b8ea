import { assign, destinationOf, withNewField, withReading } from './choices';

describe('choices in the wizard', () => {
  const start = { mapping: { givenName: 0, familyName: 1 }, extraColumns: [2], newFields: [] };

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
    expect(assign(start, 1, 'extra')).toEqual({
      mapping: { givenName: 0 },
      extraColumns: [2, 1],
      newFields: [],
    });
  });

  it('gives a column either a new field or another destination', () => {
    const income = { column: 2, label: 'Gelir', type: 'number', sensitive: false } as const;
    const added = withNewField(withNewField(start, income), { ...income, column: 1 });
    expect([0, 1, 2].map((column) => destinationOf(added, column))).toEqual(['givenName', 'new', 'new']);
    expect(assign(added, 1, 'own_gelir')).toEqual({
      mapping: { givenName: 0, own_gelir: 1 },
      extraColumns: [],
      newFields: [income],
    });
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
