/** PostgreSQL's five-character code for the error, whether it came through TypeORM or straight from pg. */
export function sqlStateOf(error: unknown): string | undefined {
  const { code, severity } = (error ?? {}) as { code?: string; severity?: string };
  return severity ? code : undefined;
}

export function isUniqueViolation(error: unknown): boolean {
  return sqlStateOf(error) === '23505';
}

export function isDiskFull(error: unknown): boolean {
  return sqlStateOf(error) === '53100';
}

/** Whether the database was out of reach, so that the same work may succeed later. */
export function isConnectionFault(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as { code?: string };
  return (
    /^(08|57P0|53300|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT)/.test(code) ||
    /Connection terminated|not queryable|timeout exceeded when trying to connect/.test(error.message) ||
    error.name === 'QueryRunnerAlreadyReleasedError'
  );
}

/** Whether a write was refused because it would leave a record outside the actor's area. */
export function isOutsideArea(error: unknown): boolean {
  return sqlStateOf(error) === '42501' && (error as Error).message.includes('in_area');
}
