/** Returns whether `work` settled in time. The work is not cancelled, and its outcome is ignored. */
export async function settlesWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, ms, false)));
  try {
    return await Promise.race([Promise.allSettled([work]).then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** The outcome of `work`, or an error once it has taken too long. */
export async function within<T>(ms: number, work: Promise<T>): Promise<T> {
  if (await settlesWithin(ms, work)) return work;
  throw new Error(`No answer within ${ms} ms`);
}
