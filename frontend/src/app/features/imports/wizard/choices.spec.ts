import {
  assign,
  Assignment,
  combine,
  destinationOf,
  withAssignment,
  withNewField,
  withReading,
} from './choices';
import { withInference } from './inferences';

describe('choices in the wizard', () => {
  const start = {
    mapping: { givenName: 0, familyName: 1 },
    extraColumns: [2],
    newFields: [],
    combinations: [],
  };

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
      combinations: [],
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
      combinations: [],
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

describe('combinations in the wizard', () => {
  const start: Assignment = {
    mapping: { phone: 0, fatherName: 3, motherName: 3 },
    extraColumns: [],
    newFields: [],
    combinations: [
      { columns: [0, 1, 2], fields: ['phone'] },
      { columns: [3], fields: ['fatherName', 'motherName'] },
    ],
  };
  const [phones, parents] = start.combinations;

  it('leaves the field to the other columns when one is taken out', () => {
    const { mapping, combinations } = assign(start, 0, 'email');
    expect(mapping).toMatchObject({ email: 0, phone: 1 });
    expect(combinations).toEqual([parents, { columns: [1, 2], fields: ['phone'] }]);
  });

  it('ends a combination whose field goes to another column', () => {
    const { mapping, combinations } = assign(start, 4, 'motherName');
    expect(mapping).toEqual({ phone: 0, fatherName: 3, motherName: 4 });
    expect(combinations).toEqual([phones]);
  });

  it('takes the columns of a new combination from their fields', () => {
    const address = { columns: [3, 4], fields: ['address' as const] };
    const { mapping, combinations } = combine(start, address);
    expect(mapping).toEqual({ phone: 0, address: 3 });
    expect(combinations).toEqual([phones, address]);
  });

  it('keeps a further column combined when it also becomes a field', () => {
    const added = withNewField(start, { column: 1, label: 'Ev telefonu', type: 'text', sensitive: false });
    expect(added.combinations).toEqual(start.combinations);
  });

  it('sends combinations only once they are changed, and then lets no switch overrule them', () => {
    const options = withInference({ turnedOff: ['ditto_marks'] }, 'date_joined', false);
    expect(withAssignment(options, start, assign(start, 4, 'email'))).not.toHaveProperty('combinations');
    expect(withAssignment(options, start, assign(start, 3, 'none'))).toMatchObject({
      combinations: [phones],
      turnedOff: ['ditto_marks'],
    });
  });

  it('drops the mapping only for a switch that changes the columns, and gives no two fields one whole cell', () => {
    expect(withInference(start, 'side_by_side', false)).toEqual({ turnedOff: ['side_by_side'] });
    expect(withInference(start, 'ditto_marks', false).mapping).toEqual(start.mapping);
    expect(withInference(start, 'column_split', false).mapping).toEqual({ phone: 0, fatherName: 3 });
  });
});
