import { yieldDatabaseProcess } from '../../platform/background-priority.js';
import { connect } from '../../platform/database/connections.js';
import { PairSet } from '../matching/pair-set.js';
import { FIELD_READERS, type MatchField, type RecordTable } from '../matching/record-table.js';
import type { RecordIds } from './record-ids.js';
import { RegisterSnapshotRepository } from './register-snapshot.repository.js';
import type { ScanOrder } from './scan-thread.js';
import { TableLoader } from './table-loader.js';

export interface Register {
  ids: RecordIds;
  table: RecordTable;
  dismissed: PairSet;
}

/** `openNumbers` may answer much later than it is asked, and the reading goes on meanwhile. */
export async function readRegister(
  order: ScanOrder,
  openNumbers: (sealed: string) => Promise<string> | string,
  onProgress: (records: number) => void,
): Promise<Register> {
  const client = await connect(order.databaseUrl);
  yieldDatabaseProcess(client);
  try {
    const snapshot = await RegisterSnapshotRepository.open(client, order.tenantId);
    const fields = (Object.keys(FIELD_READERS) as MatchField[]).filter((field) => field in order.columns);
    const loader = new TableLoader(fields);
    const { ids, table } = loader;
    const addNumbers = async (first: number, opened: Promise<string> | string): Promise<void> => {
      const numbers = JSON.parse(await opened) as string[];
      numbers.forEach((number, at) => number && FIELD_READERS.nationalId.read(table, first + at, number));
    };
    const opening: Promise<void>[] = [];
    for await (const chunk of snapshot.copyRecords(fields.map((field) => order.columns[field]!))) {
      const first = table.size;
      const sealed = loader.load(chunk);
      opening.push(addNumbers(first, openNumbers(sealed.join(','))));
      onProgress(table.size);
    }
    await Promise.all(opening);
    return { ids, table, dismissed: PairSet.ofIds(await snapshot.dismissals(), ids) };
  } finally {
    await client.end();
  }
}
