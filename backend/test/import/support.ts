import pg from 'pg';
import {
  type Client,
  eventually,
  type ImportChoices,
  type Kutuk,
  previewFile,
  type TestFile,
  waitForImport,
} from '../support/index.js';

export const HEADER = 'TC Kimlik No;Ad;Soyad;Doğum Tarihi;Meslek;Durum';
export const file = (...rows: string[]) => [HEADER, ...rows].join('\n');

/** Locks a record, so that an import which updates it stops there, with all its new rows written. */
export async function holdRecord(kutuk: Kutuk, citizenId: string) {
  const client = new pg.Client(kutuk.databaseUrl);
  await client.connect();
  await client.query('BEGIN');
  const { rows } = await client.query(
    'SELECT pg_backend_pid() AS pid FROM citizens WHERE id = $1 FOR UPDATE',
    [citizenId],
  );
  const waiting = 'SELECT pid FROM pg_stat_activity WHERE $1 = ANY(pg_blocking_pids(pid))';
  return {
    /** The database process of the import, once it waits. */
    blocked: () => eventually(async () => (await kutuk.sql(waiting, [rows[0].pid]))[0]?.pid as number),
    release: () => client.end(),
  };
}

export function jobsEnd(kutuk: Kutuk, tenantId: string) {
  const jobs = `SELECT FROM jobs WHERE tenant_id = $1 AND name LIKE 'import.%'`;
  return eventually(async () => (await kutuk.sql(jobs, [tenantId])).length === 0);
}

export async function storedBlocks(kutuk: Kutuk, tenantId: string) {
  const blocks = await kutuk.sql('SELECT sealed FROM upload_blocks WHERE tenant_id = $1', [tenantId]);
  return blocks.map(({ sealed }) => sealed as Buffer);
}

export async function register(client: Client) {
  return (await client.all('/citizens?sort=createdAt')).map((one) =>
    [one.givenName, one.familyName, one.birthDate, one.occupation, one.status]
      .map((value) => value ?? '')
      .join(';'),
  );
}

/** Imports a file, and checks on the way that the preview foretold the counts. */
export async function importAsForecast(
  client: Client,
  text: TestFile,
  onExisting: ImportChoices['onExisting'] = 'skip',
  matchBy?: ImportChoices['matchBy'],
) {
  const { id } = await previewFile(client, text);
  if (matchBy) await client.put(`/imports/${id}/options`, { matchBy });
  const forecast = await eventually(async () => (await client.get(`/imports/${id}`)).forecast);
  await client.post(`/imports/${id}/commit`, { onExisting });
  const { counts } = await waitForImport(client, id);
  expect(counts).toEqual(forecast[onExisting]);
  return counts;
}
