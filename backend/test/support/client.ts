export interface Answer {
  status: number;
  headers: Headers;
  body: any;
}

/** Calls the API as one caller. `request` reports any answer; the short forms throw unless it is a success. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  /** The raw response, for streams and downloads. */
  fetch(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
    signal?: AbortSignal,
  ) {
    const isJson = body !== undefined && !(body instanceof FormData);
    return fetch(`${this.url}/api/v1${path}`, {
      method,
      signal,
      redirect: 'manual',
      body: isJson ? JSON.stringify(body) : (body as FormData | undefined),
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
  }

  async request(
    method: string,
    path: string,
    body?: unknown,
    headers?: Record<string, string>,
  ): Promise<Answer> {
    const response = await this.fetch(method, path, body, headers);
    const isJson = /^application\/(problem\+)?json/.test(response.headers.get('content-type') ?? '');
    return {
      status: response.status,
      headers: response.headers,
      body: await (isJson ? response.json() : response.text()),
    };
  }

  /** The status and the problem's code, as in `409 stale_version`. */
  async refusal(method: string, path: string, body?: unknown) {
    const answer = await this.request(method, path, body);
    return `${answer.status} ${answer.body.code}`;
  }

  get = (path: string) => this.succeed('GET', path);
  post = (path: string, body: unknown = {}) => this.succeed('POST', path, body);
  put = (path: string, body: unknown) => this.succeed('PUT', path, body);
  patch = (path: string, body: unknown) => this.succeed('PATCH', path, body);
  delete = (path: string, body?: unknown) => this.succeed('DELETE', path, body);

  /** Every item of a list. */
  async all(path: string) {
    const items: any[] = [];
    let cursor = '';
    do {
      const page = await this.get(
        `${path}${path.includes('?') ? '&' : '?'}limit=500${cursor && `&cursor=${cursor}`}`,
      );
      items.push(...page.items);
      cursor = page.nextCursor;
    } while (cursor);
    return items;
  }

  private async succeed(method: string, path: string, body?: unknown) {
    const answer = await this.request(method, path, body);
    if (answer.status < 300) return answer.body;
    throw new Error(`${method} ${path} answered ${answer.status}: ${JSON.stringify(answer.body)}`);
  }
}
