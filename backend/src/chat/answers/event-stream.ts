import type { ServerResponse } from 'node:http';
import { openStreams } from '../chat-metrics.js';
import type { StoredEvent } from './answer.schemas.js';

const HEARTBEAT_MS = 10_000;

export type EventSource = (signal: AbortSignal) => AsyncIterable<readonly StoredEvent[]>;

/** Sends events as server-sent events, until they end or the client leaves. */
export async function sendEvents(response: ServerResponse, events: EventSource): Promise<void> {
  if (response.destroyed) return;
  const left = new AbortController();
  response.once('close', () => left.abort());
  response.writeHead(200, {
    'Content-Type': 'text/event-stream; charset=utf-8',
    'Cache-Control': 'no-store, no-transform',
    // nginx would otherwise hold the tokens back until its buffer fills.
    'X-Accel-Buffering': 'no',
  });
  response.flushHeaders();
  const heartbeat = setInterval(() => response.write(': heartbeat\n\n'), HEARTBEAT_MS);
  openStreams.inc();
  try {
    for await (const batch of events(left.signal)) {
      response.write(batch.map(({ id, data }) => `id: ${id}\ndata: ${data}\n\n`).join(''));
    }
    response.end();
  } catch (error) {
    if (!left.signal.aborted) throw error;
  } finally {
    clearInterval(heartbeat);
    openStreams.dec();
  }
}
