import { randomUUID } from 'node:crypto';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { ImportDetailsDto } from '../../import/index.js';
import { FeedError } from './feed-error.js';

const REPLY_WITHIN_MS = 60_000;

interface Body {
  type: string;
  chunks: AsyncIterable<Buffer | string> | string[];
  /** An upload's source may be silent for long, as a database is before the first row of a slow query. */
  maySleep?: boolean;
}

function serverAddress(url: string): URL {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new FeedError('failed', '--url must be an address such as https://kutuk.example.org.');
  }
  return new URL(url);
}

function jsonIn(reply: string): { detail?: string } | undefined {
  try {
    return JSON.parse(reply) as { detail?: string };
  } catch {
    return undefined;
  }
}

/** The import routes of a running server. It follows no redirect, so the key goes to the given address only. */
export class ImportsClient {
  readonly origin: string;
  private readonly base: string;

  constructor(
    url: string,
    private readonly key: string,
  ) {
    const { origin, pathname } = serverAddress(url);
    this.origin = origin;
    this.base = `${origin}${pathname.replace(/(?:\/api\/v1)?\/*$/, '')}/api/v1/imports`;
  }

  /** Shows a wrong address or key before any of the file is sent. */
  async check(): Promise<void> {
    await this.send('GET', '?limit=1');
  }

  /** Streams the bytes, and returns the import's id. */
  async upload(name: string, bytes: AsyncIterable<Buffer>): Promise<string> {
    const boundary = randomUUID();
    async function* form(): AsyncGenerator<Buffer | string> {
      const quoted = name.replace(/["\\\r\n]/g, '_');
      yield `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="${quoted}"\r\n\r\n`;
      yield* bytes;
      yield `\r\n--${boundary}--\r\n`;
    }
    const type = `multipart/form-data; boundary=${boundary}`;
    return (await this.send('POST', '', { type, chunks: form(), maySleep: true })).id;
  }

  get(id: string): Promise<ImportDetailsDto> {
    return this.send('GET', `/${id}`);
  }

  change(id: string, step: 'options' | 'commit' | 'cancel', choices: object = {}): Promise<ImportDetailsDto> {
    const body = { type: 'application/json', chunks: [JSON.stringify(choices)] };
    return this.send(step === 'options' ? 'PUT' : 'POST', `/${id}/${step}`, body);
  }

  private async send(method: string, path: string, body?: Body): Promise<ImportDetailsDto> {
    const { status, reply } = await this.exchange(method, path, body).catch((error: unknown) => {
      if (error instanceof FeedError) throw error;
      const { message, code } = error as NodeJS.ErrnoException;
      throw new FeedError('server', `The server at ${this.origin} cannot be reached (${message || code}).`);
    });
    const json = jsonIn(reply);
    if (status < 300 && json) return json as ImportDetailsDto;
    if (status === 401) {
      throw new FeedError('key', 'The server refused KUTUK_API_KEY. The key is wrong, expired or revoked.');
    }
    if (!json?.detail || status === 404) {
      throw new FeedError('server', `The answer of ${this.origin} (${status}) is not Kütük's. Check --url.`);
    }
    if (status === 403) {
      throw new FeedError('key', `KUTUK_API_KEY may not import; it needs imports:write. ${json.detail}`);
    }
    throw new FeedError(status === 429 || status >= 500 ? 'server' : 'failed', json.detail);
  }

  private async exchange(
    method: string,
    path: string,
    body?: Body,
  ): Promise<{ status: number; reply: string }> {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const headers = {
        authorization: `Bearer ${this.key}`,
        'accept-language': 'en',
        ...(body && { 'content-type': body.type }),
      };
      const timeout = body?.maySleep ? 0 : REPLY_WITHIN_MS;
      const open = this.origin.startsWith('https:') ? httpsRequest : httpRequest;
      const request = open(this.base + path, { method, headers, timeout, agent: false }, resolve);
      request.on('timeout', () => request.destroy(new Error('no answer for a minute')));
      // The pipeline's own error comes first, as it names a file that could not be read.
      request.on('error', (error) => setImmediate(reject, error));
      pipeline(body?.chunks ?? [], request).catch(reject);
    });
    return { status: response.statusCode!, reply: await text(response) };
  }
}
