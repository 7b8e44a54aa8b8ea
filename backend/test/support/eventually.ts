import { setTimeout } from 'node:timers/promises';

/** Calls `probe` until it returns something other than `false`, `null` or `undefined` without throwing. */
export async function eventually<T>(probe: () => T | Promise<T>, timeoutMs = 60_000) {
  const deadline = Date.now() + timeoutMs;
  let cause: unknown;
  for (let pause = 20; Date.now() < deadline; pause = Math.min(pause * 1.3, 200)) {
    try {
      const result = await probe();
      if (result !== false && result !== null && result !== undefined)
        return result as NonNullable<Exclude<T, false>>;
    } catch (error) {
      cause = error;
    }
    await setTimeout(pause);
  }
  throw new Error(`Still not so after ${timeoutMs} ms: ${probe}`, { cause });
}
