import { parentPort } from 'node:worker_threads';
import { yieldToRequests } from '../../platform/background-priority.js';
import { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { ReadError } from '../readers/read-error.js';
import { BLOCK_BYTES, type Source, withBlockCache } from '../readers/source.js';
import type { FromThread, ToThread } from './protocol.js';
import { TASKS } from './tasks.js';

yieldToRequests();

const port = parentPort!;
const waitingFor = new Map<number, ((sealed: Uint8Array) => void)[]>();
let steps: AsyncGenerator<unknown, void>;

function send(message: FromThread): void {
  port.postMessage(message);
}

function sealedBlock(position: number): Promise<Uint8Array> {
  return new Promise((resolve) => {
    if (!waitingFor.has(position)) send({ type: 'read', position });
    waitingFor.set(position, [...(waitingFor.get(position) ?? []), resolve]);
  });
}

function sourceOf(size: number, cipher: TenantCipher): Source {
  return withBlockCache({ size, read: async (start) => cipher.open(await sealedBlock(start / BLOCK_BYTES)) });
}

/** Any error but a `ReadError` is left to end the thread, which is how its owner learns of it. */
async function takeStep(): Promise<void> {
  try {
    send({ type: 'step', step: await steps.next() });
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    send({ type: 'unreadable', code: error.code, text: error.text });
  }
}

port.on('message', (message: ToThread) => {
  if (message.type === 'start') {
    const cipher = new TenantCipher(message.keys);
    steps = TASKS[message.task](sourceOf(message.size, cipher), message.input as never, cipher);
  } else if (message.type === 'next') {
    void takeStep();
  } else {
    for (const resolve of waitingFor.get(message.position) ?? []) resolve(message.sealed);
    waitingFor.delete(message.position);
  }
});
