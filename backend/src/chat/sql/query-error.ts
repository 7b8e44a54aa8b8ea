import type { Localized } from '@kutuk/locale/language';
import { QUERY_ERRORS } from '../chat.messages.js';

export type QueryErrorReason = keyof typeof QUERY_ERRORS;

/** Why a query was refused or failed. `detail` may quote the query, and never quotes a stored value. */
export class QueryError extends Error {
  constructor(
    readonly reason: QueryErrorReason,
    readonly detail = '',
  ) {
    super(reason);
  }

  get headline(): Localized {
    return QUERY_ERRORS[this.reason];
  }
}
