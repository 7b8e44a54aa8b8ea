import type { Kutuk, TestTenant } from '../../test/support/index.js';
import { figure, latencies, percentile } from '../support/index.js';

const SAMPLED_PEOPLE = 100;
const PAGES_PER_SORT = 20;

/** The columns whose values make each sort's cursor. */
const CURSOR_KEYS = {
  familyName: 'family_sort, given_sort, id',
  givenName: 'given_sort, family_sort, id',
  birthDate: `coalesce(birth_date, 'infinity'), id`,
  createdAt: 'id',
};

/** Search, paging and statistics through HTTP. Each kind of request has its own user, for the rate limit. */
export async function measureRegister(kutuk: Kutuk, tenant: TestTenant) {
  async function measure(paths: string[], holds: (reply: any) => boolean) {
    const { client } = await tenant.addUser('viewer');
    return latencies(paths, async (path) => {
      if (!holds(await client.get(path))) throw new Error(`${path} did not give what it should`);
    });
  }
  const sample = (columns: string, count: number) =>
    kutuk.sql(
      `SELECT ${columns} FROM citizens TABLESAMPLE BERNOULLI (5) REPEATABLE (1) ORDER BY md5(external_id) LIMIT $1`,
      [count],
    );

  const people = await sample(
    'coalesce(given_name, family_name) AS given, coalesce(family_name, given_name) AS family',
    SAMPLED_PEOPLE,
  );
  const commonest = await kutuk.sql(
    `SELECT key FROM register_tallies WHERE dimension = 'name' GROUP BY key ORDER BY sum(n) DESC LIMIT 20`,
  );
  const searches = {
    'full name': people.map(({ given, family }) => `${given} ${family}`),
    'family name, then three letters': people.map(({ given, family }) => `${family} ${given.slice(0, 3)}`),
    'one name': people.map(({ given, family }, index) => (index % 2 ? given : family)),
    'the 20 commonest names': commonest.map(({ key }) => key),
  };
  console.log(`\nWith ${(await tenant.admin.get('/citizens')).total} records`);
  for (const [kind, texts] of Object.entries(searches)) {
    const paths = texts.map((text) => `/citizens?q=${encodeURIComponent(text)}`);
    figure(
      `search by ${kind}, p95`,
      percentile(await measure(paths, ({ total }) => total > 0), 95),
      'ms',
      50,
    );
  }

  for (const sort of Object.keys(CURSOR_KEYS)) {
    const keys = await sample(`json_build_array(${CURSOR_KEYS[sort]}) AS key`, PAGES_PER_SORT);
    const cursors = [
      '',
      ...keys.map(({ key }) => `&cursor=${Buffer.from(JSON.stringify(key)).toString('base64url')}`),
    ];
    const paths = ['asc', 'desc'].flatMap((order) =>
      cursors.map((cursor) => `/citizens?sort=${sort}&order=${order}${cursor}`),
    );
    const times = await measure(paths, ({ items }) => items.length > 0);
    figure(`a page at any depth by ${sort}, slowest`, Math.max(...times), 'ms', 100);
  }

  const statistics = await measure(Array(30).fill('/statistics'), ({ total }) => total > 0);
  figure('statistics, slowest', Math.max(...statistics), 'ms', 100);
}
