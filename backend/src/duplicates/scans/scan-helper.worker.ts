import { parentPort, workerData } from 'node:worker_threads';
import { yieldToRequests } from '../../platform/background-priority.js';
import { TenantCipher, type TenantKeys } from '../../platform/crypto/tenant-cipher.js';
import { RecordTable } from '../matching/record-table.js';
import { RegisterMatcher } from '../matching/register-matcher.js';
import type { HelperOrder } from './scan-helper.js';
import { openNumbers, takePasses } from './scan-steps.js';

yieldToRequests();

const cipher = new TenantCipher(workerData as TenantKeys);

function findCandidates(table: RecordTable, nextPass: Int32Array): Int32Array {
  const matcher = new RegisterMatcher(RecordTable.revive(table));
  takePasses(matcher, nextPass);
  return matcher.candidates.toArray();
}

parentPort!.on('message', (order: HelperOrder) =>
  parentPort!.postMessage(
    'sealed' in order ? openNumbers(order.sealed, cipher) : findCandidates(order.table, order.nextPass),
  ),
);
