import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { API_PREFIX } from '../../platform/http/openapi.js';
import type { AccessTokenDto } from './dto/sign-in.dto.js';
import { ACCESS_TOKEN_SECONDS, type SessionTokens } from './sessions.service.js';

export const REFRESH_COOKIE = 'kutuk_refresh';

export function cookieOptions(request: Request): CookieOptions {
  // The Origin header reveals HTTPS behind a proxy that ends TLS and is not listed as trusted.
  const secure = request.secure || request.get('origin')?.startsWith('https:') === true;
  return { httpOnly: true, sameSite: 'strict', secure, path: `/${API_PREFIX}/auth` };
}

export function readCookie(request: Request, name: string): string | undefined {
  return parse(request.get('cookie') ?? '')[name];
}

/** Sets the refresh cookie, and returns the reply's body. */
export function sendTokens(
  response: Response,
  { accessToken, refreshToken, expiresAt }: SessionTokens,
): AccessTokenDto {
  response.cookie(REFRESH_COOKIE, refreshToken, { ...cookieOptions(response.req), expires: expiresAt });
  return { accessToken, expiresIn: ACCESS_TOKEN_SECONDS };
}
