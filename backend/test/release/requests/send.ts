import { Client, OPERATOR_EMAIL, PASSWORD, startKutuk, startStandIn } from '../../support/index.js';
import type { Fixtures } from './fixtures.js';
import type { Case } from './table.js';

/** A server with a stand-in model and no rate limit in reach. Its operator is made through the setup link. */
export async function startInstallation(main?: string) {
  const model = await startStandIn();
  const limits = { RATE_LIMIT_REQUESTS: '1000000', RATE_LIMIT_CHAT_MESSAGES: '1000000' };
  const env = { ...model.env, ...limits, OPERATOR_EMAIL: '', OPERATOR_PASSWORD: '' };
  const kutuk = await startKutuk({ main, env });
  const stop = async () => {
    await kutuk.stop();
    await model.stop();
  };
  try {
    const token = /token=(\S+)/.exec(kutuk.printed())![1];
    const account = { name: 'İşletmeci', email: OPERATOR_EMAIL, password: PASSWORD, token };
    const { accessToken } = await kutuk.anonymous.post('/setup', account);
    return { kutuk, model, operator: new Client(kutuk.url, accessToken), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Puts the real values in place of a case's shorthand. It works on JSON text, which keeps a key named `__proto__`. */
async function expand(shorthand: Case, fixtures: Fixtures): Promise<Case> {
  let text = JSON.stringify(shorthand, (_, value) =>
    value?.$times ? Array(value.$times).fill(value.of) : value,
  );
  text = text.replace(/\{\{(.)\*(\d+)\}\}/gu, (_, character, count) => character.repeat(count));
  for (const [placeholder, name, field] of text.matchAll(/\{\{(\w+)(?:\.(\w+))?\}\}/g)) {
    const fixture = await fixtures.get(name);
    const value = field ? fixture[field] : fixture;
    text = text.replace(`"${placeholder}"`, () => JSON.stringify(value)).replace(placeholder, () => value);
  }
  return JSON.parse(text);
}

function addressOf(path: string, query: Case['query'] = {}) {
  const parameters = new URLSearchParams();
  for (const [name, values] of Object.entries(query))
    for (const value of [values].flat())
      parameters.append(name, typeof value === 'object' ? JSON.stringify(value) : String(value));
  return `${path.startsWith('/health') ? '' : '/api/v1'}${path}${parameters.size ? `?${parameters}` : ''}`;
}

function contentOf({ body, raw, upload }: Case) {
  if (!upload) return raw ?? JSON.stringify(body);
  const form = new FormData();
  form.set(upload.field, new Blob([upload.text]), upload.name);
  return form;
}

function summarise(status: number, reply: any, reads?: string) {
  if (status >= 400) {
    const paths = [...new Set(reply?.errors?.map(({ path }) => path))].sort();
    return `${status} ${reply?.code}${paths.map((path) => ` <${path}>`).join('')}`;
  }
  if (!reads || reply?.[reads] === undefined) return String(status);
  const shorten = (run: string, character: string) => `{{${character}*${[...run].length}}}`;
  return `${status} ${JSON.stringify(reply[reads]).replace(/(.)\1{19,}/gu, shorten)}`;
}

/** Sends one case, waits for the work that it starts, and returns the answer in the table's form. */
export async function send(url: string, fixtures: Fixtures, shorthand: Case) {
  const { token } = await fixtures.get(shorthand.as ?? 'admin');
  const sent = await expand(shorthand, fixtures);
  const [method, path] = sent.request.split(' ');
  const body = contentOf(sent);
  const response = await fetch(url + addressOf(path, sent.query), {
    method,
    body,
    redirect: 'manual',
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(typeof body === 'string' && { 'content-type': 'application/json' }),
      ...sent.headers,
    },
  });
  // A stream that fails after its first byte is cut off.
  const text = await response.text().catch(() => undefined);
  if (text === undefined) return '500 cut_off';
  const isJson = /^application\/(problem\+)?json/.test(response.headers.get('content-type') ?? '');
  const reply = isJson ? JSON.parse(text) : undefined;
  if (response.status === 202) await fixtures.jobsAreDone();
  if (reply?.code !== 'invalid_request') fixtures.discardUsed();
  return summarise(response.status, reply, sent.reads);
}
