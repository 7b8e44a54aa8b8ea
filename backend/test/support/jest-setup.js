import { tsImport } from 'tsx/esm/api';

// Jest does not transform TypeScript modules in its global setup.
export default async function setUp() {
  const { startTestServers } = await tsImport('./test-servers.ts', import.meta.url);
  globalThis.stopTestServers = await startTestServers();
}
