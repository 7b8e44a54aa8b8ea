import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fold } from '@kutuk/locale/text';
import { PLANTED } from '../support/every-feature.js';
import type { Kutuk } from '../support/index.js';

const TRACE = new RegExp(['uzeyfe', 'wrenk', 'xantorya', PLANTED.nationalId, PLANTED.phone].join('|'));

export const holdsTrace = (text: string) => TRACE.test(fold(text));

/** The tables, of any schema, in which the planted person stands as text or as unencrypted bytes. */
export async function tablesWithTraces(kutuk: Kutuk) {
  const tables = await kutuk.sql(
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`,
  );
  const dumps = await kutuk.sql(
    tables
      .map(({ name }) => `SELECT '${name}' AS name, string_agg(to_json(t)::text, '') AS rows FROM ${name} t`)
      .join(' UNION ALL '),
  );
  const decoded = (rows: string) =>
    rows.replace(/\\\\x([0-9a-f]+)/g, (_, hex) => Buffer.from(hex, 'hex').toString());
  return dumps
    .filter(({ rows }) => holdsTrace(decoded(rows ?? '')))
    .map(({ name }) => name.replace('public.', ''));
}

/** The server's logs are among them. */
export function filesWithTraces({ dataDir }: Kutuk) {
  const files = readdirSync(dataDir, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files
    .map((file) => join(file.parentPath, file.name))
    .filter((path) => holdsTrace(readFileSync(path, 'utf8')));
}
