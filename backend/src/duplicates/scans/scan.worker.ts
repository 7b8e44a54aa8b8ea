import { parentPort } from 'node:worker_threads';
import { yieldDatabaseProcess, yieldToRequests } from '../../platform/background-priority.js';
import { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { connect } from '../../platform/database/connections.js';
import { findDuplicates } from '../matching/find-duplicates.js';
import { PairSet } from '../matching/pair-set.js';
import { RecordTable } from '../matching/record-table.js';
import { pairsJson } from '../pairs/pairs-json.js';
import { RegisterSnapshotRepository } from './register-snapshot.repository.js';
import type { ScanMessage, ScanOrder } from './scan-thread.js';

yieldToRequests();

const BATCH_SIZE = 5000;
const READING_SHARE = 0.4;
const MATCHING_SHARE = 0.5;

const send = (message: ScanMessage): void => parentPort!.postMessage(message);

async function readRecords(
  snapshot: RegisterSnapshotRepository,
  { keys, columns }: ScanOrder,
): Promise<{ ids: string[]; table: RecordTable }> {
  const cipher = new TenantCipher(keys);
  const ids: string[] = [];
  const table = new RecordTable();
  const total = await snapshot.countRecords();
  for await (const rows of snapshot.recordBatches(columns, BATCH_SIZE)) {
    for (const row of rows) {
      ids.push(row.id);
      row.nationalId = row.sealed && cipher.openText(row.sealed);
      table.add(row);
    }
    send({ progress: (READING_SHARE * ids.length) / total });
  }
  return { ids, table };
}

async function readRegister(
  order: ScanOrder,
): Promise<{ ids: string[]; table: RecordTable; dismissed: PairSet }> {
  const client = await connect(order.databaseUrl);
  yieldDatabaseProcess(client);
  try {
    const snapshot = await RegisterSnapshotRepository.open(client, order.tenantId);
    const { ids, table } = await readRecords(snapshot, order);
    return { ids, table, dismissed: PairSet.ofIds(await snapshot.dismissals(), ids) };
  } finally {
    await client.end();
  }
}

async function scan(order: ScanOrder): Promise<void> {
  const { ids, table, dismissed } = await readRegister(order);
  const { matches, knowledge } = findDuplicates(table, dismissed, (share) =>
    send({ progress: READING_SHARE + MATCHING_SHARE * share }),
  );
  const pairBatches: string[] = [];
  for (let start = 0; start < matches.length; start += BATCH_SIZE) {
    pairBatches.push(pairsJson(matches.slice(start, start + BATCH_SIZE), ids));
  }
  send({ result: { records: ids.length, knowledge: JSON.stringify(knowledge), pairBatches } });
}

// A failed scan is left to end the thread, which is how its owner learns of it.
parentPort!.on('message', (order: ScanOrder) => void scan(order));
