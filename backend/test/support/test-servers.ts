import { startPostgres } from './postgres.js';
import { startKutuk } from './server.js';

/** Starts the PostgreSQL and the server that a test run shares, and returns what stops them. */
export async function startTestServers() {
  const postgres = await startPostgres({ durable: false });
  process.env.KUTUK_TEST_POSTGRES = postgres.url;
  const server = await startKutuk().catch(async (error) => {
    await postgres.stop();
    throw error;
  });
  const { url, databaseUrl, dataDir, logFile } = server;
  process.env.KUTUK_TEST_SERVER = JSON.stringify({ url, databaseUrl, dataDir, logFile });
  return async () => {
    await server.stop();
    await postgres.stop();
  };
}
