import type { Server, ServerResponse } from 'node:http';
import { settlesWithin } from '../deadline.js';

/** Returns the function that stops listening, and waits up to `graceMs` for the replies that are under way. */
export function drainable(server: Server): (graceMs: number) => Promise<void> {
  const open = new Set<ServerResponse>();
  let onEmpty: (() => void) | undefined;
  server.prependListener('request', (_request, response: ServerResponse) => {
    if (onEmpty) response.setHeader('Connection', 'close');
    open.add(response);
    response.once('close', () => {
      open.delete(response);
      if (open.size === 0) onEmpty?.();
    });
  });

  return async (graceMs) => {
    const empty = new Promise<void>((resolve) => (onEmpty = resolve));
    server.close();
    for (const response of open) {
      if (!response.headersSent) response.setHeader('Connection', 'close');
    }
    if (open.size > 0) await settlesWithin(graceMs, empty);
  };
}
