import pg from 'pg';
import type { Settings } from '../config/settings.js';
import type { MasterKey } from '../crypto/master-key.js';
import { Refusal } from '../refusal.js';
import { connect } from './connections.js';
import { sqlStateOf } from './database-errors.js';

const INSUFFICIENT_PRIVILEGE = '42501';

/** Roles that a database administrator made beforehand, for an owner who may not create any. */
export type GivenRoles = Pick<Settings, 'DATABASE_APP_URL' | 'DATABASE_SANDBOX_URL'>;

export function roleNameIn(url: string | undefined): string | undefined {
  return url && new pg.Client(url).user;
}

async function canSignIn(url: string): Promise<boolean> {
  try {
    await (await connect(url)).end();
    return true;
  } catch {
    return false;
  }
}

/** Whether the role exists. Refuses a role that could bypass row-level security. */
async function checkRole(owner: pg.Client, name: string): Promise<boolean> {
  const { rows } = await owner.query<{ bypasses: boolean }>(
    `SELECT rolsuper OR rolbypassrls OR pg_has_role(oid, current_user, 'MEMBER') AS bypasses
     FROM pg_roles WHERE rolname = $1`,
    [name],
  );
  if (rows[0]?.bypasses) {
    throw new Refusal(
      `The database role ${name} must not be a superuser, the owner, or exempt from row-level security.`,
    );
  }
  return rows.length > 0;
}

function urlAs(ownerUrl: string, user: string, password: string): string {
  const url = new URL(ownerUrl);
  // The driver prefers these parameters to the URL's own user, and a URL with no host has nothing else.
  if (!url.host || url.searchParams.has('user') || url.searchParams.has('password')) {
    url.searchParams.set('user', user);
    url.searchParams.set('password', password);
  }
  url.username = encodeURIComponent(user);
  url.password = password;
  return url.href;
}

/** Creates or repairs a login role without special privileges, and returns its connection string. */
export async function ensureRole(
  owner: pg.Client,
  ownerUrl: string,
  name: string,
  masterKey: MasterKey,
): Promise<string> {
  const password = masterKey.derive(`role:${name}`).toString('hex');
  const url = urlAs(ownerUrl, name, password);
  const exists = await checkRole(owner, name);
  if (exists && (await canSignIn(url))) return url;
  try {
    const verb = exists ? 'ALTER' : 'CREATE';
    await owner.query(
      `${verb} ROLE ${pg.escapeIdentifier(name)} LOGIN PASSWORD ${pg.escapeLiteral(password)}`,
    );
  } catch (error) {
    if (sqlStateOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new Refusal(
      `The user in DATABASE_URL may not set up the role ${name}. Give it CREATEROLE, or set DATABASE_APP_URL and DATABASE_SANDBOX_URL.`,
    );
  }
  return acceptRole(owner, name, url);
}

export async function acceptRole(owner: pg.Client, name: string, url: string): Promise<string> {
  if (roleNameIn(url) !== name) {
    throw new Refusal(`This database grants its rights to the role ${name}, not to ${roleNameIn(url)}.`);
  }
  await checkRole(owner, name);
  if (await canSignIn(url)) return url;
  throw new Refusal(`The database role ${name} cannot sign in. Check its password, and pg_hba.conf.`);
}
