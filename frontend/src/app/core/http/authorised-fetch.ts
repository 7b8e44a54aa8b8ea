import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { Locale } from '../i18n/locale';
import { Session } from '../session/session';
import { API_ROOT } from './api-root';

interface FetchOptions {
  /** POST when there is a body, else GET. */
  method?: string;
  /** Sent as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

export function fileNameOf(disposition: string | null): string | undefined {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition ?? '')?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/i.exec(disposition ?? '')?.[1];
}

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** For streams and downloads, which the generated client cannot serve. Paths are relative to `/api/v1`. */
@Injectable({ providedIn: 'root' })
export class AuthorisedFetch {
  private readonly session = inject(Session);
  private readonly locale = inject(Locale);

  /** Resolves with a successful response. Otherwise it rejects as HttpClient does, or with the abort. */
  async fetch(path: string, options: FetchOptions = {}): Promise<Response> {
    const usedToken = this.session.accessToken;
    let response = await this.send(path, options);
    if (response.status === 401 && usedToken && (await this.session.renew(usedToken))) {
      response = await this.send(path, options);
    }
    if (response.ok) return response;
    const { status, url, headers } = response;
    throw new HttpErrorResponse({
      status,
      url,
      headers: new HttpHeaders(headers),
      error: await response.text(),
    });
  }

  /** Saves the reply as a file, under the name that the server gives it. */
  async download(path: string, options: FetchOptions = {}): Promise<void> {
    const response = await this.fetch(path, options);
    saveFile(await response.blob(), fileNameOf(response.headers.get('Content-Disposition')) ?? 'kutuk');
  }

  private async send(path: string, { method, body, headers, signal }: FetchOptions): Promise<Response> {
    const hasBody = body !== undefined;
    try {
      return await fetch(API_ROOT + path, {
        method: method ?? (hasBody ? 'POST' : 'GET'),
        body: hasBody ? JSON.stringify(body) : undefined,
        headers: {
          'Accept-Language': this.locale.language(),
          ...(hasBody && { 'Content-Type': 'application/json' }),
          ...this.session.authorization(),
          ...headers,
        },
        signal,
      });
    } catch (error) {
      throw signal?.aborted ? error : new HttpErrorResponse({ status: 0, error });
    }
  }
}
