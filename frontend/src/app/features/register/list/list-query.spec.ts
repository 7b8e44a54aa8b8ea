import { asOneFilter, ListQuery, nextPage, previousPage, readQuery, writeQuery } from './list-query';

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

it('hands a report the search as well as the filter', () => {
  const women = { field: 'gender', operator: 'is', value: 'female' } as const;
  expect(asOneFilter('ay', { all: [women] })).toEqual({
    all: [{ field: 'name', operator: 'startsWith', value: 'ay' }, women],
  });
  expect(asOneFilter('', women)).toEqual({ all: [women] });
  expect(asOneFilter('0532 111 22 33', null)).toBeUndefined();
});
