import { parentPort, workerData } from 'node:worker_threads';
import type pg from 'pg';
import { CITIZEN_FIELDS, FIELDS } from '../../catalogue/index.js';
import { yieldDatabaseProcess, yieldToRequests } from '../../platform/background-priority.js';
import { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { connect } from '../../platform/database/connections.js';
import { findDuplicates } from '../matching/find-duplicates.js';
import { PairSet } from '../matching/pair-set.js';
import { type MatchValues, RecordTable } from '../matching/record-table.js';
import { pairsJson } from '../pairs/pair-rows.js';
import type { ScanInput, ScanMessage } from './scan-thread.js';

yieldToRequests();

const BATCH = 5000;
const READING_SHARE = 0.4;
const MATCHING_SHARE = 0.5;

const COLUMNS = CITIZEN_FIELDS.filter((field) => !['externalId', 'nationalId', 'status'].includes(field)).map(
  (field) => `${FIELDS[field].column} AS "${field}"`,
);

type Row = MatchValues & { id: string; sealed: Buffer | null };

const { databaseUrl, tenantId, keys } = workerData as ScanInput;
const tell = (message: ScanMessage): void => parentPort!.postMessage(message);

async function readRecords(client: pg.Client): Promise<{ ids: string[]; table: RecordTable }> {
  const cipher = new TenantCipher(keys);
  const ids: string[] = [];
  const table = new RecordTable();
  const counted = await client.query<{ n: number }>('SELECT count(*) AS n FROM live_citizens');
  await client.query(
    `DECLARE records CURSOR FOR SELECT id, national_id_sealed AS sealed, ${COLUMNS.join(', ')} FROM live_citizens ORDER BY id`,
  );
  const fetchBatch = async (): Promise<Row[]> =>
    (await client.query<Row>(`FETCH ${BATCH} FROM records`)).rows;
  for (let rows = await fetchBatch(); rows.length > 0;) {
    // The database works on the next batch meanwhile.
    const next = fetchBatch();
    for (const row of rows) {
      ids.push(row.id);
      row.nationalId = row.sealed && cipher.openText(row.sealed);
      table.add(row);
    }
    tell({ progress: (READING_SHARE * ids.length) / counted.rows[0]!.n });
    rows = await next;
  }
  return { ids, table };
}

async function readDismissed(client: pg.Client, ids: readonly string[]): Promise<PairSet> {
  const { rows } = await client.query<{ a: string; b: string }>(
    'SELECT a_id AS a, b_id AS b FROM duplicate_dismissals',
  );
  return PairSet.ofIds(rows, ids);
}

async function readRegister(): Promise<{ ids: string[]; table: RecordTable; dismissed: PairSet }> {
  const client = await connect(databaseUrl);
  yieldDatabaseProcess(client);
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await client.query(`SELECT set_config('kutuk.tenant', $1, true)`, [tenantId]);
    const { ids, table } = await readRecords(client);
    return { ids, table, dismissed: await readDismissed(client, ids) };
  } finally {
    await client.end();
  }
}

const { ids, table, dismissed } = await readRegister();
const { matches, knowledge } = findDuplicates(table, dismissed, (share) =>
  tell({ progress: READING_SHARE + MATCHING_SHARE * share }),
);
const pairBatches: string[] = [];
for (let start = 0; start < matches.length; start += BATCH) {
  pairBatches.push(pairsJson(matches.slice(start, start + BATCH), ids));
}
tell({ result: { records: ids.length, knowledge: JSON.stringify(knowledge), pairBatches } });
