import { HttpErrorResponse } from '@angular/common/http';
import { createParser, EventSourceMessage } from 'eventsource-parser';
import { defer, map, mergeAll, Observable, retry, takeWhile, tap, throwError, timeout, timer } from 'rxjs';
import { ChatEvent } from '../../../api/models/chat-event';

/** The server sends a heartbeat every ten seconds, so a longer silence is a dead connection. */
const MAX_SILENCE_MS = 25_000;
const RETRIES = 12;
const FIRST_PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 8000;

interface AnswerSource {
  /** The HTTP response to the question, if this tab asked it. */
  readonly first?: Response;
  resume(lastEventId: string | undefined, signal: AbortSignal): Promise<Response>;
  onConnection(isLost: boolean): void;
}

/** The messages of each chunk that arrives; a heartbeat gives an empty list. */
function chunksOf(open: (signal: AbortSignal) => Promise<Response>): Observable<EventSourceMessage[]> {
  return new Observable((subscriber) => {
    const left = new AbortController();
    const read = async (): Promise<void> => {
      const reader = (await open(left.signal)).body?.getReader();
      if (!reader) return;
      const cancel = (): void => void reader.cancel().catch(() => undefined);
      if (left.signal.aborted) cancel();
      left.signal.addEventListener('abort', cancel);
      const [decoder, messages] = [new TextDecoder(), [] as EventSourceMessage[]];
      const parser = createParser({ onEvent: (message) => messages.push(message) });
      subscriber.next([]);
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        parser.feed(decoder.decode(chunk.value, { stream: true }));
        subscriber.next(messages.splice(0));
      }
    };
    read().then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
    return () => left.abort();
  });
}

function pauseAfter(error: unknown, attempt: number): Observable<unknown> {
  const isRefusal =
    error instanceof HttpErrorResponse && error.status >= 400 && error.status < 500 && error.status !== 429;
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** (attempt - 1), LONGEST_PAUSE_MS);
  return isRefusal ? throwError(() => error) : timer(pause * (0.75 + Math.random() / 2));
}

/**
 * An answer's events, each once and in order, across lost connections. It completes without a `done`
 * if the server has nothing more of this answer, and the conversation must then be read again.
 */
export function answerEvents(source: AnswerSource): Observable<ChatEvent> {
  let { first } = source;
  let lastId: string | undefined;
  const connect = (): Observable<EventSourceMessage> => {
    const [response, resumedAt] = [first, lastId];
    first = undefined;
    return chunksOf((signal) => (response ? Promise.resolve(response) : source.resume(lastId, signal))).pipe(
      timeout(MAX_SILENCE_MS),
      tap({
        next: () => source.onConnection(false),
        complete: () => {
          if (response || lastId !== resumedAt) throw new Error('The stream ended before its answer');
        },
      }),
      mergeAll(),
    );
  };
  return defer(connect).pipe(
    tap({ error: () => source.onConnection(true) }),
    retry({ count: RETRIES, delay: pauseAfter, resetOnSuccess: true }),
    // A gap in the event ids means that another tab has asked a newer question.
    takeWhile(({ id }) => lastId === undefined || Number(id) === Number(lastId) + 1),
    tap(({ id }) => (lastId = id)),
    map(({ data }) => JSON.parse(data) as ChatEvent),
    takeWhile(({ type }) => type !== 'done', true),
  );
}
