import { getRepositoryToken } from '@nestjs/typeorm';
import 'reflect-metadata';
import { getMetadataArgsStorage } from 'typeorm';
import { createDataSource } from '../../src/platform/database/data-source.js';
import { sharedKutuk } from '../support/index.js';
import { declaredByModules } from '../support/modules.js';
import { asApplication } from '../support/postgres.js';

const kutuk = sharedKutuk();

const TENANT_TABLES = `
  SELECT c.oid, c.relname AS name, c.relrowsecurity FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
  WHERE a.attname = 'tenant_id' AND c.relkind IN ('r', 'p') AND c.relpersistence <> 't'`;

const TABLES_WITHOUT_ENTITY = {
  installation: 'Its one row is read and written by the owner, before the data source exists.',
  migrations: 'TypeORM manages it.',
  register_tallies: 'Triggers append to it, and it is read only as sums. Its rows have no key.',
  unjudged_changes: 'Triggers append to it, and it is emptied as a whole. Its rows have no key.',
};

it('has a policy on every table with a tenant column', async () => {
  const tables = await kutuk.sql(
    `SELECT name, relrowsecurity AND EXISTS (
       SELECT FROM pg_policy WHERE polrelid = t.oid AND pg_get_expr(polqual, polrelid) = '(tenant_id = current_tenant())'
     ) AS guarded FROM (${TENANT_TABLES}) t`,
  );
  expect(tables.map(({ name }) => name)).toContain('citizens');
  expect(tables.filter(({ guarded }) => !guarded)).toEqual([]);
});

it('hides every row about a resident along with the resident', async () => {
  const references = await kutuk.sql(
    `SELECT name || '.' || attname AS name, EXISTS (
       SELECT FROM pg_policy WHERE polrelid = t.oid AND NOT polpermissive AND polname = 'follows_' || attname
     ) AS follows
     FROM (${TENANT_TABLES}) t JOIN pg_attribute ON attrelid = t.oid
     WHERE attname ~ '^(.*citizen|a|b|keep|remove)_id$' OR attname <> 'tenant_id' AND EXISTS (
       SELECT FROM pg_constraint WHERE conrelid = t.oid AND confrelid = 'citizens'::regclass AND attnum = ANY(conkey))`,
  );
  expect(references.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['notes.citizen_id', 'merges.keep_id']),
  );
  expect(references.filter(({ follows }) => !follows)).toEqual([]);
});

it('connects as a role that owns nothing and cannot bypass the policies', async () => {
  await kutuk.operator();
  const [role] = await kutuk.sql(
    `SELECT rolsuper, rolbypassrls, EXISTS (SELECT FROM pg_class WHERE relowner = r.oid AND relpersistence <> 't') AS owns,
       EXISTS (SELECT FROM pg_stat_activity WHERE usesysid = r.oid) AS connected
     FROM pg_roles r JOIN installation i ON i.app_role = r.rolname`,
  );
  expect(role).toEqual({ rolsuper: false, rolbypassrls: false, owns: false, connected: true });
});

it('shows nothing of another tenant to a query that forgets its WHERE', async () => {
  const [mine, theirs] = [await kutuk.createTenant(), await kutuk.createTenant()];
  for (const { admin } of [mine, theirs]) await admin.post('/citizens', { givenName: 'Ali' });
  await asApplication(kutuk, mine.id, async (client) => {
    for (const relation of ['citizens', 'live_citizens', 'users', 'audit_events']) {
      expect((await client.query(`SELECT DISTINCT tenant_id FROM ${relation}`)).rows).toEqual([
        { tenant_id: mine.id },
      ]);
    }
    await expect(client.query('UPDATE citizens SET tenant_id = $1', [theirs.id])).rejects.toThrow(
      'row-level security',
    );
  });
});

it('lets the application append to the trail and the ledger, and never change them', async () => {
  await asApplication(kutuk, (await kutuk.createTenant()).id, async (client) => {
    for (const table of ['audit_events', 'audit_links', 'credit_ledger', 'disposals']) {
      for (const statement of [
        `UPDATE ${table} SET tenant_id = tenant_id`,
        `DELETE FROM ${table}`,
        `TRUNCATE ${table}`,
      ]) {
        await expect(client.query(statement)).rejects.toThrow('permission denied');
      }
    }
  });
});

/** `forFeature` gives its module one provider for each entity. */
function declaredEntities() {
  const tokens = declaredByModules<{ provide?: unknown }>('providers').map(({ provide }) => provide);
  return getMetadataArgsStorage().tables.filter(({ target }) =>
    tokens.includes(getRepositoryToken(target as never)),
  );
}

it('has an entity, declared by a module, for every table but the listed ones', async () => {
  const declared = declaredEntities().map(({ name }) => name);
  const tables = await kutuk.sql(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname !~ '^(pg_|information_schema$|bullmq$)' ORDER BY 1`,
  );
  expect(tables.map(({ name }) => name).filter((name) => !declared.includes(name))).toEqual(
    Object.keys(TABLES_WITHOUT_ENTITY).sort(),
  );
});

it('has entities that agree with the migrations', async () => {
  const entities = declaredEntities().map(({ target }) => target);
  const dataSource = await createDataSource(kutuk.databaseUrl, { entities }).initialize();
  const declared = dataSource.entityMetadatas.flatMap(({ tableName, columns }) =>
    columns.map((column) => {
      const type = dataSource.driver.normalizeType(column) + (column.isArray ? '[]' : '');
      return `${tableName}.${column.databaseName} ${type}${column.isNullable ? '' : ' not null'}`;
    }),
  );
  await dataSource.destroy();
  const migrated = await kutuk.sql(
    `SELECT attrelid::regclass || '.' || attname || ' ' || format_type(atttypid, NULL) || CASE WHEN attnotnull THEN ' not null' ELSE '' END AS line
     FROM pg_attribute WHERE attrelid = ANY($1::regclass[]) AND attnum > 0 AND NOT attisdropped`,
    [dataSource.entityMetadatas.map(({ tableName }) => tableName)],
  );
  expect(declared).toContain('citizens.birth_date date');
  expect(declared.sort()).toEqual(migrated.map(({ line }) => line).sort());
});
