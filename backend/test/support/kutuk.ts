import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Client } from './client.js';
import { runSql } from './postgres.js';

export const PASSWORD = 'a password for tests';
export const OPERATOR_EMAIL = 'operator@example.org';

export interface Addresses {
  url: string;
  databaseUrl: string;
  dataDir: string;
  logFile: string;
}

export type TestTenant = Awaited<ReturnType<Kutuk['createTenant']>>;

export function uniqueEmail(prefix = 'user') {
  return `${prefix}-${randomUUID().slice(0, 8)}@example.org`;
}

/** A running server, as tests see it. */
export class Kutuk {
  readonly url: string;
  readonly databaseUrl: string;
  readonly dataDir: string;
  readonly logFile: string;
  readonly anonymous: Client;
  private signedInOperator?: Client;

  constructor({ url, databaseUrl, dataDir, logFile }: Addresses) {
    this.url = url;
    this.databaseUrl = databaseUrl;
    this.dataDir = dataDir;
    this.logFile = logFile;
    this.anonymous = new Client(url);
  }

  /** Runs SQL as the database's owner, who sees every tenant. */
  sql(text: string, values?: unknown[]) {
    return runSql(this.databaseUrl, text, values);
  }

  logs() {
    return readFileSync(this.logFile, 'utf8');
  }

  async signIn(email: string, password = PASSWORD) {
    return new Client(this.url, (await this.anonymous.post('/auth/login', { email, password })).accessToken);
  }

  operator() {
    return this.signIn(OPERATOR_EMAIL);
  }

  /** A new municipality with its admin signed in. Each test makes its own, so tests share nothing. */
  async createTenant({ name = 'Örnek Belediyesi', credits = 100, aiMode = 'private' } = {}) {
    const email = uniqueEmail('admin');
    const account = { name: 'Deneme Yöneticisi', email, password: PASSWORD };
    const { id } = (await this.asOperator('/tenants', { name, credits, aiMode, admin: account })) as {
      id: string;
    };
    const admin = await this.signIn(email);
    const addUser = async (role: 'admin' | 'editor' | 'viewer', limit: object = {}) => {
      const { user, link } = await admin.post('/users', {
        name: `Deneme ${role}`,
        email: uniqueEmail(role),
        role,
        ...limit,
      });
      await this.anonymous.post('/auth/links/redeem', { token: link.split('=')[1], password: PASSWORD });
      return { id: user.id as string, email: user.email as string, client: await this.signIn(user.email) };
    };
    return { id, name, email, password: PASSWORD, admin, addUser };
  }

  /** Keeps the sign-in for as long as it lasts, because checking a password is slow on purpose. */
  private async asOperator(path: string, body: object) {
    const kept = await this.signedInOperator?.post(path, body).catch(() => undefined);
    return kept ?? (this.signedInOperator = await this.operator()).post(path, body);
  }
}

/** The server that the whole test run shares. It has no model. */
export function sharedKutuk() {
  return new Kutuk(JSON.parse(process.env.KUTUK_TEST_SERVER!));
}
