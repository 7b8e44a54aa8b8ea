import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { Response } from 'express';
import { outsideArea } from '../access/limit.js';
import { isConnectionFault, isDiskFull, isOutsideArea, sqlStateOf } from '../database/database-errors.js';
import { log } from '../logging/log.js';
import {
  DATABASE_UNAVAILABLE,
  INTERNAL_ERROR,
  MALFORMED_REQUEST,
  NUL_IN_TEXT,
  OUT_OF_RANGE,
  RECORD_BUSY,
  TOO_LARGE,
} from '../platform.messages.js';
import { invalidField, InvalidRequest } from '../validation/invalid-request.js';
import { diskFull, notFound, Problem } from './problem.js';
import { contextOf } from './request-context.js';

const UNSTORABLE_TEXT = ['22021', '22P05'];
const NUMBER_OR_DAY_OUT_OF_RANGE = ['22003', '22007', '22008'];
const LOST_RACE = ['40001', '40P01', '55P03'];

function httpStatusOf(error: unknown): number | undefined {
  if (error instanceof HttpException) return error.getStatus();
  const { expose, status } = (error ?? {}) as { expose?: boolean; status?: number };
  return expose || error instanceof URIError ? status : undefined;
}

/** What the caller is told about an error. Anything unforeseen becomes a 500 that reveals no details. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const status = httpStatusOf(error) ?? 500;
  const sqlState = sqlStateOf(error) ?? '';
  if (status === 404) return notFound();
  if (status === 413) {
    return new Problem(413, 'too_large', TOO_LARGE);
  }
  if (status < 500) {
    return new Problem(status, 'malformed_request', MALFORMED_REQUEST);
  }
  if (UNSTORABLE_TEXT.includes(sqlState)) {
    return invalidField('', NUL_IN_TEXT);
  }
  if (NUMBER_OR_DAY_OUT_OF_RANGE.includes(sqlState)) {
    return invalidField('', OUT_OF_RANGE);
  }
  if (LOST_RACE.includes(sqlState)) {
    return new Problem(409, 'busy', RECORD_BUSY);
  }
  if (isOutsideArea(error)) return outsideArea();
  if (isDiskFull(error)) return diskFull();
  if (isConnectionFault(error)) {
    return new Problem(503, 'unavailable', DATABASE_UNAVAILABLE, { retryAfterSeconds: 2 });
  }
  return new Problem(500, 'internal_error', INTERNAL_ERROR);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const { language, requestId } = contextOf(response);
    const problem = toProblem(error);
    const { status, code, text, options } = problem;
    // A `Problem` is a deliberate answer, even with a 503 that says that no model is set up.
    if (status >= 500 && !(error instanceof Problem)) log.error({ error, requestId }, 'request failed');
    // Cutting the connection is the only way left to say that a streamed reply is incomplete.
    if (response.headersSent) return void response.destroy();
    if (options.retryAfterSeconds) response.setHeader('Retry-After', options.retryAfterSeconds);
    if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    response.removeHeader('Content-Disposition');
    response
      .status(status)
      .type('application/problem+json')
      .json({
        type: 'about:blank',
        title: STATUS_CODES[status],
        status,
        code,
        detail: text[language],
        requestId,
        errors: problem instanceof InvalidRequest ? problem.errorsIn(language) : undefined,
        ...options.extra,
      });
  }
}
