import { AsyncLocalStorage } from 'node:async_hooks';
import pino from 'pino';

const requestIds = new AsyncLocalStorage<string>();

/** Describes an error for the log. Quoted values are removed from its message, because they may be personal. */
export function describeError(error: unknown): {
  type: string;
  code?: string;
  message?: string;
  stack?: string;
} {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code } = error as { code?: unknown };
  return {
    type: error.constructor.name,
    code: typeof code === 'string' ? code : undefined,
    message: error.message
      .replace(/["'`].*["'`]|\{.*\}/s, '…')
      .replace(/\S+@\S+|\d{7,}/g, '…')
      .slice(0, 300),
    stack: error.stack?.match(/^ {4}at .*$/gm)?.join('\n'),
  };
}

// Lines are written synchronously, because handing each to the thread pool costs more than writing it.
const destination = pino.destination({ dest: 2, sync: true });
// A log file on a full disk must not end the process. Its lines wait in memory until there is room.
destination.on('error', () => undefined);

/** JSON lines on standard error. Log ids and counts, never a value that a person typed. */
export const log = pino(
  {
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ requestId: requestIds.getStore() }),
    serializers: { error: describeError },
  },
  destination,
);

/** Every line that `work` logs carries the request id. */
export function withRequestId<T>(requestId: string, work: () => T): T {
  return requestIds.run(requestId, work);
}
