import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import { makeCertificate, writeCertificate } from '../support/certificates.js';
import { eventually, type KutukProcess, PASSWORD, sharedKutuk, startKutuk } from '../support/index.js';
import { Leftovers, logLines } from './support.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

const [first, renewed] = await Promise.all([makeCertificate(), makeCertificate()]);
const files = writeCertificate(leftovers.folder(), first);
const fingerprintOf = ({ cert }) => new X509Certificate(cert).fingerprint;
let server: KutukProcess;

/** Each call makes a new connection, and verifies the certificate. */
async function call(path: string, body?: object, headers = {}) {
  const sent = request(server.url + path, {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json', ...headers },
    ca: [first.cert, renewed.cert],
    agent: false,
  });
  const [response] = await once(sent.end(JSON.stringify(body)), 'response');
  const { fingerprint } = response.socket.getPeerCertificate();
  return { fingerprint, headers: response.headers, body: JSON.parse(await text(response)) };
}

beforeAll(async () => {
  server = leftovers.add(await startKutuk({ command: 'api', beside: sharedKutuk(), env: files }));
});

it('serves HTTPS, with a secure cookie, HSTS, and links that lead to it', async () => {
  expect(server.url).toMatch(/^https:\/\/127\.0\.0\.1:\d+$/);
  const { email } = await sharedKutuk().createTenant();
  const { headers, body } = await call('/api/v1/auth/login', { email, password: PASSWORD });
  expect(headers['set-cookie']).toEqual([expect.stringContaining('; Secure')]);
  expect(headers['strict-transport-security']).toContain('max-age=31536000');

  const colleague = { name: 'Yeni', email: `new-${email}`, role: 'viewer' };
  const invited = await call('/api/v1/users', colleague, { authorization: `Bearer ${body.accessToken}` });
  expect(invited.body.link).toContain(`${server.url}/join#token=`);
});

it('keeps its certificate through half a renewal, and then takes the new one with no restart', async () => {
  writeFileSync(files.TLS_CERT_FILE, renewed.cert);
  await eventually(() => logLines(server).some(({ reason }) => reason?.includes('is not the key')));
  expect((await call('/health/live')).fingerprint).toBe(fingerprintOf(first));

  writeFileSync(files.TLS_KEY_FILE, renewed.key);
  await eventually(() => server.logs().includes('certificate renewed'));
  expect((await call('/health/live')).fingerprint).toBe(fingerprintOf(renewed));

  await server.kill('SIGTERM');
  expect(server.child.exitCode).toBe(0);
});
