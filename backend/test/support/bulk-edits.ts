import type { Client } from './client.js';
import { eventually } from './eventually.js';

/** Waits until a bulk edit, or its undo, has ended in any way. */
export function bulkEditEnds(client: Client, id: string, timeoutMs?: number) {
  return eventually(async () => {
    const edit = await client.get(`/bulk-edits/${id}`);
    return edit.status !== 'running' && edit;
  }, timeoutMs);
}

export async function bulkEdit(client: Client, body: object, path = '/bulk-edits') {
  return bulkEditEnds(client, (await client.post(path, body)).id);
}

export function undoBulkEdit(client: Client, id: string) {
  return bulkEdit(client, {}, `/bulk-edits/${id}/undo`);
}
