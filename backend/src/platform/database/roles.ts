import pg from 'pg';
import { Refusal } from '../refusal.js';
import type { MasterKey } from '../crypto/master-key.js';
import { connect } from './connections.js';
import { sqlStateOf } from './database-errors.js';

const INSUFFICIENT_PRIVILEGE = '42501';

async function canSignIn(url: string): Promise<boolean> {
  try {
    await (await connect(url)).end();
    return true;
  } catch {
    return false;
  }
}

/** Makes sure of a login role with no powers of its own, and returns its connection string. */
export async function ensureRole(
  owner: pg.Client,
  ownerUrl: string,
  name: string,
  masterKey: MasterKey,
): Promise<string> {
  const password = masterKey.derive(`role:${name}`).toString('hex');
  const url = new URL(ownerUrl);
  url.username = encodeURIComponent(name);
  url.password = password;
  const { rows } = await owner.query<{ bypasses: boolean }>(
    'SELECT rolsuper OR rolbypassrls AS bypasses FROM pg_roles WHERE rolname = $1',
    [name],
  );
  const [role] = rows;
  if (role?.bypasses)
    throw new Refusal(`The database role ${name} must not be able to bypass row-level security.`);
  if (role && (await canSignIn(url.href))) return url.href;
  try {
    const verb = role ? 'ALTER' : 'CREATE';
    await owner.query(
      `${verb} ROLE ${pg.escapeIdentifier(name)} LOGIN PASSWORD ${pg.escapeLiteral(password)}`,
    );
  } catch (error) {
    if (sqlStateOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new Refusal(`The user in DATABASE_URL needs CREATEROLE, to set up the restricted role ${name}.`);
  }
  return url.href;
}
