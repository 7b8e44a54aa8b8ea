import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { OwnField } from '../../catalogue/index.js';
import { checkQuery } from './guard.js';
import { QueryError } from './query-error.js';

const queries = JSON.parse(readFileSync(new URL('fixtures/queries.json', import.meta.url), 'utf8')) as {
  run: string[];
  refuse: string[];
};

const refusalOf = (sql: string) =>
  checkQuery(sql, []).then(
    () => undefined,
    (error) => (error instanceof QueryError ? error.reason : Promise.reject(error)),
  );

const OWN_NUMBER = { key: 'own_no', slot: 'f1', type: 'number' } as OwnField;

/** `people` for rows about people; else each column's exposure. */
async function shapeOf(sql: string, isOwnText?: (text: string) => boolean) {
  const { isPerPerson, exposures } = await checkQuery(sql, [OWN_NUMBER], isOwnText);
  return isPerPerson
    ? 'people'
    : exposures.map((exposure) => (exposure === 'open' ? 'open' : 'hidden')).join(' ');
}

describe('the guard', () => {
  it.each(queries.run)('allows %s', async (sql) => {
    expect(await refusalOf(sql)).toBeUndefined();
  });

  it.each(queries.refuse)('refuses %j', async (sql) => {
    expect(await refusalOf(sql)).toBeDefined();
  });

  it('refuses queries that grow without bound', async () => {
    const chain = (step: (previous: string) => string) =>
      `WITH t0 AS (SELECT address AS x FROM citizens), ${Array.from({ length: 30 }, (_, n) => `t${n + 1} AS (${step(`t${n}`)})`)} SELECT 1 FROM t30`;
    expect(await refusalOf(chain((from) => `SELECT x || x AS x FROM ${from}`))).toBe('size');
    expect(await refusalOf(chain((from) => `SELECT *, * FROM ${from}`))).toBe('size');
    expect(await refusalOf(`SELECT ${'1+'.repeat(3000)}1`)).toBe('size');
    expect(await refusalOf(`SELECT '${'x'.repeat(9000)}'`)).toBe('size');
  });

  it.each([
    ['SELECT own_no, count(*) FROM citizens GROUP BY 1', 'people'],
    ['SELECT (own_no + 0)::text, count(*) FROM citizens GROUP BY 1', 'people'],
    ['SELECT DISTINCT own_no FROM citizens', 'people'],
    ['SELECT DISTINCT max(own_no) OVER (PARTITION BY id) FROM citizens', 'people'],
    ['SELECT DISTINCT n FROM (SELECT max(own_no) AS n FROM citizens GROUP BY id) t', 'people'],
    ['SELECT array_agg(DISTINCT own_no) FROM citizens', 'hidden'],
    [
      'SELECT gender, round(avg(coalesce(own_no, 0))), max(own_no) FROM citizens GROUP BY 1',
      'open open open',
    ],
    ["SELECT CASE WHEN own_no < 5000 THEN 'az' END, count(*) FROM citizens GROUP BY 1", 'open open'],
  ])('opens only totals and ranges of an own number: %s', async (sql, shape) => {
    expect(await shapeOf(sql)).toBe(shape);
  });

  const WRAPPERS = [
    (x: string) => `coalesce(${x}, '')`,
    (x: string) => `(${x})::text`,
    (x: string) => `'' || ${x}`,
    (x: string) => `CASE WHEN ${x} = '' THEN 'a' END`,
    (x: string) => `(ARRAY[${x}])[1]`,
    (x: string) => `(SELECT ${x})`,
    (x: string) => `(SELECT gender FROM (SELECT ${x} AS gender) t)`,
    (x: string) => `(WITH t(n) AS (VALUES (${x})) SELECT n FROM t)`,
    (x: string) => `(SELECT '' UNION SELECT ${x})`,
    (x: string) => `length(${x})::text`,
    (x: string) => `nullif('a', ${x})`,
  ];
  const wrapped = (inner: string) =>
    fc
      .array(fc.constantFrom(...WRAPPERS), { maxLength: 5 })
      .map((all) => all.reduce((x, wrap) => wrap(x), inner));

  it('finds a refused call however deep it lies', async () => {
    await fc.assert(
      fc.asyncProperty(
        wrapped('version()'),
        async (x) => (await refusalOf(`SELECT ${x} FROM citizens`)) === 'function',
      ),
      { seed: 6 },
    );
  });

  it('follows a personal value through any expression', async () => {
    await fc.assert(
      fc.asyncProperty(wrapped('phone'), async (x) => {
        return (await checkQuery(`SELECT max(${x}) AS n FROM citizens`, [])).exposures[0] !== 'open';
      }),
      { seed: 6 },
    );
  });

  it('either allows or refuses any mix of SQL words, and never fails itself', async () => {
    const words = fc.constantFrom(...queries.run.flatMap((sql) => sql.split(' ')));
    const changed = fc.tuple(fc.constantFrom(...queries.run), fc.nat(), words).map(([sql, at, word]) => {
      const parts = sql.split(' ');
      parts.splice(at % parts.length, at % 3, word);
      return parts.join(' ');
    });
    await fc.assert(
      fc.asyncProperty(changed, async (sql) => void (await refusalOf(sql))),
      { seed: 6, numRuns: 1000 },
    );
  });
});

describe('what a result gives away', () => {
  it.each([
    ['SELECT count(*), count(phone), count(DISTINCT family_name) FROM citizens', 'open open open'],
    ["SELECT count(*) FROM citizens WHERE given_name = 'Ali'", 'open'],
    ['SELECT district, gender, count(*) FROM citizens GROUP BY 1, gender', 'open open open'],
    ['SELECT DISTINCT province FROM citizens', 'open'],
    [
      'SELECT extract(year FROM age(birth_date))::int / 10 AS d, count(*) FROM citizens GROUP BY d',
      'open open',
    ],
    [
      "SELECT birth_date < '1960-01-01', sum(CASE WHEN phone IS NULL THEN 1 END) FROM citizens GROUP BY 1",
      'open open',
    ],
    ['SELECT count(*) FROM (SELECT phone FROM citizens GROUP BY 1 HAVING count(*) > 1) t', 'open'],
    ['SELECT gender, count(*) / (SELECT count(*) FROM citizens) FROM citizens GROUP BY 1', 'open open'],
    [
      'WITH d AS (SELECT district, count(*) n FROM citizens GROUP BY 1) SELECT *, rank() OVER (ORDER BY n) FROM d',
      'open open open',
    ],
    ['SELECT district, occupation FROM citizens', 'people'],
    ['SELECT count(*) OVER (), occupation FROM citizens', 'people'],
    ['SELECT given_name AS province, count(*) FROM citizens GROUP BY 1', 'people'],
    ['SELECT max(gender) AS phone, max(occupation) FROM citizens GROUP BY phone', 'people'],
    ['SELECT occupation FROM citizens GROUP BY ROLLUP (occupation, id)', 'people'],
    ['SELECT birth_date, count(*) FROM citizens GROUP BY 1', 'people'],
    ['SELECT DISTINCT ON (district) district, occupation FROM citizens', 'people'],
    [
      'SELECT province, count(*) FROM citizens c(a, b, c, province, e, f, g, h, i, j, k) GROUP BY 1',
      'people',
    ],
    [
      'WITH citizens AS (SELECT phone AS gender FROM citizens) SELECT gender FROM citizens GROUP BY 1',
      'people',
    ],
    ['SELECT province FROM citizens GROUP BY 1 UNION SELECT email FROM citizens', 'people'],
    [
      'SELECT district, min(birth_date), max(given_name), count(*) FROM citizens GROUP BY 1',
      'open hidden hidden open',
    ],
    [
      "SELECT string_agg(given_name, ','), array_agg(occupation), array_agg(DISTINCT gender) FROM citizens",
      'hidden hidden open',
    ],
    ['SELECT sum(phone::bigint), mode() WITHIN GROUP (ORDER BY email) FROM citizens', 'hidden hidden'],
    [
      'SELECT max(extract(day FROM birth_date)), max(extract(year FROM birth_date + 1)) FROM citizens',
      'hidden hidden',
    ],
    [
      'SELECT (SELECT occupation FROM citizens LIMIT 1), ARRAY(SELECT district FROM citizens)',
      'hidden hidden',
    ],
    [
      'SELECT * FROM (SELECT count(*), max(phone) k FROM citizens) a JOIN (SELECT max(email) k FROM citizens) b USING (k)',
      'hidden hidden',
    ],
    ["SELECT v.l FROM (VALUES ('a'), ('b')) v(l) JOIN citizens ON left(email, 1) = v.l GROUP BY 1", 'hidden'],
  ])('%s: %s', async (sql, shape) => {
    expect(await shapeOf(sql)).toBe(shape);
  });

  it('counts a constant that was put in for a placeholder as personal', async () => {
    const sql = "SELECT reverse('Ayşe'), 'x', count(*) FROM citizens WHERE given_name = 'Ayşe'";
    expect(await shapeOf(sql, (text) => text !== 'Ayşe')).toBe('hidden open open');
  });

  it('tells how soon a result goes stale', async () => {
    const soon = async (x: string) => (await checkQuery(`SELECT ${x} FROM citizens`, [])).changesEvery;
    expect(await Promise.all(['age(birth_date)', 'now()', 'random()'].map(soon))).toEqual([
      'day',
      'minute',
      'run',
    ]);
  });
});
