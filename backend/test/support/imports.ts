import { openAsBlob } from 'node:fs';
import { basename } from 'node:path';
import { generateResidents, type GeneratorOptions } from '../../src/demo/generator/generate-residents.js';
import { residentsCsv } from '../../src/demo/generator/residents-csv.js';
import type { Client } from './client.js';
import { eventually } from './eventually.js';

/** A file's text or bytes, or the path of one. */
export type TestFile = string | Uint8Array | { path: string };

export interface ImportChoices {
  name?: string;
  mapping?: Record<string, number>;
  newFields?: { column: number; label: string; type: string; sensitive?: boolean }[];
  onExisting?: 'skip' | 'update' | 'fill' | 'add';
  matchBy?: 'nationalId' | 'externalId';
}

/** A benchmark waits for a million rows. */
export const PATIENCE_MS = process.env.KUTUK_TEST_SERVER ? 60_000 : 600_000;
const ENDED = ['failed', 'cancelled'];

/** Returns the import's id. */
export async function uploadFile(client: Client, file: TestFile, name?: string, route = '/imports') {
  const form = new FormData();
  if (typeof file === 'object' && 'path' in file) {
    form.set('file', await openAsBlob(file.path), name ?? basename(file.path));
  } else {
    form.set('file', new Blob([file]), name ?? 'liste.csv');
  }
  return (await client.post(route, form)).id as string;
}

/** The import once it has the status, or has failed or been cancelled. */
export function importReaches(client: Client, id: string, status: string) {
  return eventually(async () => {
    const current = await client.get(`/imports/${id}`);
    return [status, ...ENDED].includes(current.status) && current;
  }, PATIENCE_MS);
}

/** Like `importReaches`, but an import that ends otherwise is an error. */
export async function waitForImport(client: Client, id: string, status = 'done') {
  const current = await importReaches(client, id, status);
  if (current.status === status) return current;
  throw new Error(`The import is ${current.status}, not ${status}: ${JSON.stringify(current.error)}`);
}

/** Uploads a file and returns the import when it is ready for its commit. */
export async function previewFile(client: Client, file: TestFile, name?: string) {
  return waitForImport(client, await uploadFile(client, file, name), 'ready');
}

/** Uploads, commits, and returns the import when it is done. */
export async function importFile(client: Client, file: TestFile, { name, ...commit }: ImportChoices = {}) {
  const { id } = await previewFile(client, file, name);
  await client.post(`/imports/${id}/commit`, commit);
  return waitForImport(client, id);
}

export async function undoImport(client: Client, id: string) {
  await client.post(`/imports/${id}/undo`);
  return waitForImport(client, id, 'undone');
}

export function generatedCsv(options: GeneratorOptions) {
  return [...residentsCsv(generateResidents(options))].join('');
}

/** Imports exactly `count` generated residents, duplicates and all. */
export function importGenerated(client: Client, options: GeneratorOptions) {
  return importFile(client, generatedCsv(options), { onExisting: 'add' });
}
