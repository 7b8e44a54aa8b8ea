import { availableParallelism } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { yieldToRequests } from '../../platform/background-priority.js';
import { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { RegisterMatcher } from '../matching/register-matcher.js';
import { pairsJson } from '../pairs/pairs-json.js';
import { readRegister } from './read-register.js';
import { ScanHelper } from './scan-helper.js';
import { openNumbers, takePasses } from './scan-steps.js';
import type { ScanMessage, ScanOrder, ScanResult } from './scan-thread.js';

yieldToRequests();

/** In a smaller register, starting a second thread costs more than it saves. */
const FEWEST_FOR_TWO_THREADS = 40_000;
const PAIRS_A_BATCH = 5000;
const READING_SHARE = 0.4;
const BLOCKING_SHARE = 0.4;

const send = (message: ScanMessage): void => parentPort!.postMessage(message);

async function scan(order: ScanOrder, helper: ScanHelper | undefined): Promise<ScanResult> {
  const cipher = new TenantCipher(order.keys);
  const { ids, table, dismissed } = await readRegister(
    order,
    (sealed) => (helper && !helper.isBehind ? helper.openNumbers(sealed) : openNumbers(sealed, cipher)),
    (records) => send({ progress: READING_SHARE * Math.min(1, records / order.expectedRecords) }),
  );

  const nextPass = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const helped = helper?.runPasses(table, nextPass);
  const matcher = new RegisterMatcher(table);
  takePasses(matcher, nextPass, (share) => send({ progress: READING_SHARE + BLOCKING_SHARE * share }));
  if (helped) matcher.candidates.addAll(await helped);

  const { matches, knowledge } = matcher.conclude(dismissed);
  const pairBatches: string[] = [];
  for (let start = 0; start < matches.length; start += PAIRS_A_BATCH) {
    pairBatches.push(pairsJson(matches.slice(start, start + PAIRS_A_BATCH), ids));
  }
  return { records: table.size, knowledge: JSON.stringify(knowledge), pairBatches };
}

async function serve(order: ScanOrder): Promise<void> {
  const needsHelp = order.expectedRecords >= FEWEST_FOR_TWO_THREADS && availableParallelism() > 1;
  const helper = needsHelp ? new ScanHelper(order.keys) : undefined;
  const result = await scan(order, helper);
  await helper?.stop();
  send({ result });
}

// A failed scan is left to end the thread, which ends the helper too, and is how its owner learns of it.
parentPort!.on('message', (order: ScanOrder) => void serve(order));
