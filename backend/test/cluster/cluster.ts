import { randomBytes } from 'node:crypto';
import type { Leftovers } from '../operations/support.js';
import { Client, type KutukProcess, startKutuk, startStandIn } from '../support/index.js';
import { startRedis, startSystemPostgres } from './servers.js';

export const METRICS_TOKEN = 'a token for tests';

/** Two `api` and two `worker` processes, started at once. They share the servers and the key, and no file. */
export async function startCluster(leftovers: Leftovers, settings: Record<string, string> = {}) {
  const postgres = leftovers.add(await startSystemPostgres(leftovers.folder()));
  const redis = leftovers.add(await startRedis(leftovers.folder()));
  const model = leftovers.add(await startStandIn());
  const databaseUrl = await postgres.createDatabase('town');
  const env = {
    ...model.env,
    REDIS_URL: redis.url,
    MASTER_KEY: randomBytes(32).toString('hex'),
    METRICS_TOKEN,
    LOG_LEVEL: 'debug',
    ...settings,
  };
  const start = async (command: 'api' | 'worker') =>
    leftovers.add(await startKutuk({ command, env, beside: { databaseUrl, dataDir: leftovers.folder() } }));
  const [apiA, apiB, ...workers] = await Promise.all([
    start('api'),
    start('api'),
    start('worker'),
    start('worker'),
  ]);
  return { postgres, redis, model, databaseUrl, env, start, apiA, apiB, workers };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** The same signed-in caller, at another instance. */
export function at(instance: KutukProcess, client: Client) {
  return new Client(instance.url, client.token);
}

export async function metricsOf(instance: KutukProcess) {
  return (
    await fetch(`${instance.url}/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } })
  ).text();
}
