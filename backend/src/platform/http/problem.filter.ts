import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { Response } from 'express';
import { isConnectionFault, sqlStateOf } from '../database/database-errors.js';
import { log } from '../logging/log.js';
import { notFound, Problem } from './problem.js';
import { contextOf } from './request-context.js';
import { invalidField, InvalidRequest } from '../validation/invalid-request.js';

const UNSTORABLE_TEXT = ['22021', '22P05'];
const NUMBER_OR_DAY_OUT_OF_RANGE = ['22003', '22007', '22008'];
const LOST_RACE = ['40001', '40P01', '55P03'];

function httpStatusOf(error: unknown): number | undefined {
  if (error instanceof HttpException) return error.getStatus();
  const { expose, status } = (error ?? {}) as { expose?: boolean; status?: number };
  return expose || error instanceof URIError ? status : undefined;
}

/** What the caller is told about an error. Anything unforeseen becomes a 500 that gives nothing away. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const status = httpStatusOf(error) ?? 500;
  const sqlState = sqlStateOf(error) ?? '';
  if (status === 404) return notFound();
  if (status === 413) {
    return new Problem(413, 'too_large', {
      tr: 'İstek 1 MB sınırını aşıyor.',
      en: 'The request is over 1 MB.',
    });
  }
  if (status < 500) {
    return new Problem(status, 'malformed_request', {
      tr: 'İstek okunamadı. Adres geçerli, gövde UTF-8 JSON olmalıdır.',
      en: 'The request could not be read. Its path must be well formed, and its body UTF-8 JSON.',
    });
  }
  if (UNSTORABLE_TEXT.includes(sqlState)) {
    return invalidField('', { tr: 'Metin NUL karakteri içeremez.', en: 'Text cannot hold a NUL character.' });
  }
  if (NUMBER_OR_DAY_OUT_OF_RANGE.includes(sqlState)) {
    return invalidField('', {
      tr: 'İstekteki bir sayı ya da tarih, saklanabilecek aralığın dışında.',
      en: 'A number or a day in the request is outside the range that can be stored.',
    });
  }
  if (LOST_RACE.includes(sqlState)) {
    return new Problem(409, 'busy', {
      tr: 'Bu kayıt şu anda başka bir işlemde kullanılıyor. Hiçbir şey değişmedi; biraz sonra yeniden deneyin.',
      en: 'Other work is using this record. Nothing was changed; try again in a moment.',
    });
  }
  if (isConnectionFault(error)) {
    const text = {
      tr: 'Veritabanına şu anda ulaşılamıyor. Biraz sonra yeniden deneyin.',
      en: 'The database cannot be reached just now. Try again in a moment.',
    };
    return new Problem(503, 'unavailable', text, { retryAfterSeconds: 2 });
  }
  return new Problem(500, 'internal_error', {
    tr: 'Beklenmeyen bir hata oluştu. Sürerse istek numarasını işletmeciye iletin.',
    en: 'Something went wrong. If it goes on, give the request id to the operator.',
  });
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const { language, requestId } = contextOf(response);
    const problem = toProblem(error);
    const { status, code, text, options } = problem;
    if (status >= 500) log.error({ error, requestId }, 'request failed');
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
