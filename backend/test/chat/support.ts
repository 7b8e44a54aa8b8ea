import { type Client, type Kutuk, validNationalId } from '../support/index.js';

/** These values occur nowhere else, so a search shows every place that they have reached. */
export const ZUMRUT = {
  givenName: 'Zümrüdüanka',
  familyName: 'Kervankıran',
  nationalId: validNationalId(4242),
  birthDate: '1971-03-19',
  gender: 'female',
  motherName: 'Şehnazbanu',
  province: 'Ankara',
  district: 'Çankaya',
  address: 'Pervazlı Çıkmazı 77/3',
  phone: '+905329876541',
  email: 'zkervan@example.org',
};

export const RESIDENTS = [
  ZUMRUT,
  {
    givenName: 'Ayşe',
    familyName: 'Yılmaz',
    gender: 'female',
    province: 'Ankara',
    district: 'Çankaya',
    birthDate: '1990-05-01',
  },
  { givenName: 'Elif', familyName: "O'Neil", gender: 'female', province: 'Ankara', district: 'Mamak' },
  {
    givenName: 'Mehmet',
    familyName: 'Demir',
    gender: 'male',
    province: 'Ankara',
    district: 'Mamak',
    occupation: 'null',
  },
  { givenName: 'Fatma', familyName: 'Kaya', gender: 'female', province: 'İzmir', district: 'Konak' },
];

export async function tenantWithResidents(kutuk: Kutuk, options?: { credits?: number; aiMode?: string }) {
  const tenant = await kutuk.createTenant(options);
  const residents = [];
  for (const fields of RESIDENTS) residents.push(await tenant.admin.post('/citizens', fields));
  return { ...tenant, residents };
}

export const balanceOf = async (client: Client) => (await client.get('/credits')).balance as number;

export const calling = (name: string, input: object = {}) => ({ tools: [{ name, input }] });
export const querying = (sql: string) => calling('query_citizens', { sql, title: 'Sorgu' });
