import { type Client, type Kutuk, PASSWORD, uniqueEmail } from '../../test/support/index.js';
import { figure, percentile, timed } from './measure.js';

const ROUNDS = 40;
const MOST_RATIO = 1.5;

async function viewer(api: Kutuk, admin: Client, neighbourhoods: object[] | null) {
  const { user, link } = await admin.post('/users', {
    name: 'Muhtar',
    email: uniqueEmail(),
    role: 'viewer',
    neighbourhoods,
  });
  await api.anonymous.post('/auth/links/redeem', { token: link.split('=')[1], password: PASSWORD });
  return api.signIn(user.email);
}

/** A limited viewer's list and search against an unlimited one's. They take turns, so both meet the same load. */
export async function compareLimits(api: Kutuk, admin: Client) {
  const largest = (columns: string) =>
    api.sql(
      `SELECT ${columns} FROM citizens WHERE (${columns}) IS NOT NULL GROUP BY ${columns} ORDER BY count(*) DESC LIMIT 1`,
    );
  const unlimited = await viewer(api, admin, null);
  const areas = { neighbourhood: 'province, district, neighbourhood', district: 'province, district' };
  for (const [area, columns] of Object.entries(areas)) {
    const limited = await viewer(api, admin, await largest(columns));
    const [{ familyName, givenName }] = (await limited.get('/citizens?sort=createdAt')).items;
    const requests = {
      list: '',
      'search for a common name': 'mehmet',
      'search for a full name': `${givenName} ${familyName}`,
    };
    for (const [name, q] of Object.entries(requests)) {
      const times = new Map([unlimited, limited].map((client) => [client, [] as number[]]));
      for (let round = 0; round < ROUNDS; round++)
        for (const [client, ms] of times)
          ms.push((await timed(() => client.get(`/citizens?q=${encodeURIComponent(q)}`))).ms);
      const [whole, part] = [...times.values()].map((ms) => percentile(ms, 50)) as [number, number];
      figure(`${name}, in one ${area}, against ${whole.toFixed(1)} ms`, part / whole, '×', MOST_RATIO);
    }
  }
}
