import type { ServerResponse } from 'node:http';
import { isInt32 } from '../../platform/http/paging.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { CHAT_ERRORS } from '../chat.messages.js';
import { openStreams } from '../chat.metrics.js';
import type { StoredEvent } from './answer.js';

const HEARTBEAT_MS = 10_000;

export type EventSource = (signal: AbortSignal) => AsyncIterable<readonly StoredEvent[]>;

/** Reads the `Last-Event-ID` header. Without it, a stream starts at its first event. */
export function parseLastEventId(header: string | undefined): number {
  const id = Number(header ?? 0);
  if (isInt32(id) && id >= 0) return id;
  throw invalidField('Last-Event-ID', CHAT_ERRORS.invalidEventId);
}

/** Sends server-sent events until they end or the client leaves. With no stream to send, it replies 204. */
export async function sendEvents(response: ServerResponse, events: EventSource | undefined): Promise<void> {
  if (!events) return void response.writeHead(204).end();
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
