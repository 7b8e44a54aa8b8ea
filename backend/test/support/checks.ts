import type { Client } from './client.js';
import { eventually } from './eventually.js';
import { PATIENCE_MS, type TestFile, uploadFile } from './imports.js';

export function checkEnds(client: Client, id: string) {
  return eventually(async () => {
    const check = await client.get(`/checks/${id}`);
    return check.status !== 'running' && check;
  }, PATIENCE_MS);
}

/** Checks a file with the suggested mapping, and returns the check once it is done or has failed. */
export async function checkFile(client: Client, file: TestFile, name?: string) {
  return checkEnds(client, await uploadFile(client, file, name, '/checks'));
}
