import { ReadableStream } from 'node:stream/web';
import { TextDecoder } from 'node:util';
import { HttpErrorResponse } from '@angular/common/http';
import { lastValueFrom, toArray } from 'rxjs';
import { answerEvents } from './answer-stream';

Object.assign(globalThis, { TextDecoder });

const token = (id: number, text: string) => `id: ${id}\ndata: ${JSON.stringify({ type: 'token', text })}\n\n`;
const done = (id: number) => `id: ${id}\ndata: {"type":"done"}\n\n`;

/** A response that arrives one byte at a time, so that characters and events are split across chunks. */
function responseOf(text: string, end: 'close' | 'break' | 'hang' = 'close') {
  const bytes = [...Buffer.from(text)];
  const body = new ReadableStream(
    {
      pull(controller) {
        if (bytes.length > 0) controller.enqueue(Uint8Array.of(bytes.shift()!));
        else if (end === 'close') controller.close();
        else if (end === 'break') controller.error(new TypeError('network error'));
      },
    },
    { highWaterMark: 0 },
  );
  return { body } as unknown as Response;
}

async function follow(first: Response, ...later: (Response | Error)[]) {
  const resumes: { lastId?: string; at: number }[] = [];
  const resume = async (lastId?: string) => {
    resumes.push({ lastId, at: Date.now() });
    const next = later.shift() ?? new HttpErrorResponse({ status: 0 });
    return 'body' in next ? next : Promise.reject(next);
  };
  const ended = lastValueFrom(
    answerEvents({ first, resume, onConnection: () => undefined }).pipe(toArray()),
  ).then(
    (events) => events.map((event) => ('text' in event ? event.text : event.type)),
    (error) => `failed with ${error.status}`,
  );
  await jest.advanceTimersByTimeAsync(600_000);
  return { outcome: await ended, resumes };
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] }));
afterEach(() => jest.useRealTimers());

it('resumes from the last whole event after a break, an early end and a silence', async () => {
  const { outcome, resumes } = await follow(
    responseOf(`${token(1, 'Iğ')}: heartbeat\n\nid: 2\ndata: {"ty`, 'break'),
    new HttpErrorResponse({ status: 502 }),
    responseOf(token(2, 'dır')),
    responseOf(token(3, '!'), 'hang'),
    responseOf(done(4), 'hang'),
  );
  expect(outcome).toEqual(['Iğ', 'dır', '!', 'done']);
  expect(resumes.map(({ lastId }) => lastId)).toEqual(['1', '1', '2', '3']);
});

it('waits longer each time, and gives up in the end', async () => {
  const { outcome, resumes } = await follow(responseOf(token(1, 'a'), 'break'));
  const pauses = resumes.slice(1).map(({ at }, index) => at - resumes[index]!.at);
  expect([outcome, resumes.length]).toEqual(['failed with 0', 12]);
  expect(pauses.slice(0, 4)).toEqual(pauses.slice(0, 4).toSorted((a, b) => a - b));
});

it('does not repeat a request that was refused', async () => {
  const { outcome, resumes } = await follow(responseOf('', 'break'), new HttpErrorResponse({ status: 404 }));
  expect([outcome, resumes.length]).toEqual(['failed with 404', 1]);
});

it('ends without `done` when the server has nothing more, or a newer answer', async () => {
  expect((await follow(responseOf(token(1, 'a')), responseOf(''))).outcome).toEqual(['a']);
  expect((await follow(responseOf(token(1, 'a')), responseOf(token(9, 'b') + done(10)))).outcome).toEqual([
    'a',
  ]);
});
