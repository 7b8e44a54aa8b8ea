import { setTimeout } from 'node:timers/promises';
import { type Client, eventually, generatedCsv, type Kutuk, previewFile } from '../support/index.js';
import { noJobIsLeft } from './support.js';

const IMPORTED = 1500;

/** Commits an import, and returns its id at once. */
export async function beginImport(client: Client) {
  const { id } = await previewFile(client, generatedCsv({ count: IMPORTED }));
  await client.post(`/imports/${id}/commit`, { onExisting: 'add' });
  return id as string;
}

/** Keeps creating records through a fault, and remembers which were acknowledged. */
export function keepWriting(client: Client) {
  const acknowledged: string[] = [];
  const statuses = new Set<number>();
  let going = true;
  const writing = (async () => {
    for (let n = 0; going && n < 1000; n++) {
      const answer = await client
        .request('POST', '/citizens', { givenName: 'Yazan', externalId: `W${n}` })
        .catch(() => undefined);
      if (answer) statuses.add(answer.status);
      if (answer?.status === 201) acknowledged.push(answer.body.id);
      await setTimeout(80);
    }
  })();
  return {
    acknowledged,
    statuses,
    progresses() {
      const before = acknowledged.length;
      return eventually(() => acknowledged.length >= before + 3);
    },
    async stop() {
      going = false;
      await writing;
    },
  };
}

/** What must hold after any fault. */
export async function expectWhole(
  server: Kutuk,
  admin: Client,
  importId: string,
  acknowledged: string[] = [],
) {
  await noJobIsLeft(server);
  expect(await admin.get(`/imports/${importId}`)).toMatchObject({
    status: 'done',
    counts: { created: IMPORTED },
  });
  const [found] = await server.sql(
    `SELECT count(*) FILTER (WHERE source_import_id = $1) AS imported,
       count(DISTINCT source_line) FILTER (WHERE source_import_id = $1) AS lines,
       count(*) FILTER (WHERE id = ANY ($2)) AS written
     FROM citizens`,
    [importId, acknowledged],
  );
  expect(found).toEqual({ imported: IMPORTED, lines: IMPORTED, written: acknowledged.length });
  expect(await admin.get('/duplicates/summary')).toMatchObject({ scan: { status: 'done' } });
  expect(await admin.get('/audit/verify')).toMatchObject({ intact: true });
  await expectLedgerBalances(server);
}

export async function expectLedgerBalances(server: Kutuk) {
  await eventually(async () => (await server.sql('SELECT FROM credit_reservations')).length === 0);
  const unbalanced = await server.sql(
    `SELECT tenant_id FROM credit_accounts a
     WHERE balance <> (SELECT coalesce(sum(amount), 0) FROM credit_ledger l WHERE l.tenant_id = a.tenant_id)`,
  );
  expect(unbalanced).toEqual([]);
}
