import {
  asOneFilter,
  filterOf,
  hidesInactive,
  ListQuery,
  nextPage,
  previousPage,
  readQuery,
  writeQuery,
} from './list-query';

const START = readQuery({}, {});

function throughHistory(query: ListQuery) {
  const { queryParams, state } = writeQuery(query);
  return readQuery(queryParams, state);
}

describe("the list's address", () => {
  it('is bare by default, and ignores what it does not know', () => {
    expect(writeQuery(START).queryParams).toEqual({});
    expect(readQuery({ sort: '', order: 'up', page: '9', q: ['a', 'b'] }, {})).toEqual(START);
  });

  it('holds the search, filter, order and page', () => {
    const query = nextPage(
      { ...START, q: 'ışık', filter: '{"all":[]}', sort: 'birthDate', order: 'desc' },
      'c2',
    );
    expect(readQuery(writeQuery(query).queryParams, {})).toEqual(query);
  });

  it.each(['10000000146', '100 000 001 46', 'ali 10000000146'])(
    'does not show the identity number in %p',
    (q) => {
      expect(writeQuery({ ...START, q }).queryParams).toEqual({});
      expect(throughHistory({ ...START, q }).q).toBe(q);
    },
  );

  it('finds the page before by reading backwards, and the first page without reading', async () => {
    const second = nextPage(START, 'c2');
    const read = jest.fn().mockResolvedValue({ nextCursor: 'c2' });
    expect(await previousPage(nextPage(second, 'c3'), read)).toEqual(second);
    expect(await previousPage(second, read)).toEqual(START);
    expect(read.mock.calls).toMatchObject([[{ cursor: 'c3', order: 'desc' }]]);
  });
});

describe('the order that a user prefers', () => {
  const byAge = { sort: 'age', order: 'desc' } as const;

  it('applies only where the address has no order and no cursor', () => {
    expect(readQuery({}, {}, byAge)).toMatchObject(byAge);
    expect(readQuery({ order: 'desc' }, {}, byAge)).toMatchObject({ sort: 'familyName', order: 'desc' });
    expect(readQuery({ cursor: 'c2' }, {}, byAge)).toMatchObject({ sort: 'familyName', order: 'asc' });
  });

  it('does not replace the order of a view that sorts by name', () => {
    expect(readQuery(writeQuery(START, byAge).queryParams, {}, byAge)).toEqual(START);
  });
});

it('hides moved and deceased residents unless the address has a filter', () => {
  expect(hidesInactive(filterOf(readQuery({ q: 'ali' }, {})))).toBe(true);
  expect(hidesInactive(filterOf(throughHistory({ ...START, filter: '{"all":[]}' })))).toBe(false);
});

it('joins the search and the filter, unless the search is a number', () => {
  const women = { field: 'gender', operator: 'is', value: 'female' } as const;
  expect(asOneFilter('ay - yıl', { all: [women] })).toEqual({
    all: [{ field: 'name', operator: 'startsWith', value: 'ay - yıl' }, women],
  });
  expect(asOneFilter('', women)).toEqual({ all: [women] });
  expect(asOneFilter('0532 111 22 33', women)).toBeUndefined();
});
