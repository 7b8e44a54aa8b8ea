import { HttpErrorResponse } from '@angular/common/http';

/** What went wrong, from the server's problem document where there is one. */
interface Problem {
  /** 0 when the server was not reached. */
  readonly status: number;
  readonly code: string;
  /** In the reader's language. */
  readonly detail?: string;
  /** The fields at fault in an invalid request. */
  readonly errors?: { path: string; message: string }[];
  readonly [member: string]: unknown;
}

function documentOf(body: unknown): object {
  if (typeof body !== 'string')
    return typeof body === 'object' && body !== null && 'code' in body ? body : {};
  // A route with no reply body is requested as text, so its problem arrives unparsed.
  try {
    return documentOf(JSON.parse(body));
  } catch {
    return {};
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof HttpErrorResponse) {
    const isUnreachable = [0, 502, 503, 504].includes(error.status);
    return {
      code: isUnreachable ? 'unreachable' : 'unexpected',
      ...documentOf(error.error),
      status: error.status,
    };
  }
  return error instanceof Error && error.cause ? problemOf(error.cause) : { status: 0, code: 'unexpected' };
}
