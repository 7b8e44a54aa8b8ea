import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../refusal.js';

/** The process that runs a folder's server, and that server's port. */
export interface Owner {
  pid: number;
  port: number;
}

export class FolderInUse extends Refusal {
  constructor(
    dataDir: string,
    readonly owner: Owner,
  ) {
    super(`Kütük is already running on ${dataDir} (process ${owner.pid}). Stop it, or set another DATA_DIR.`);
  }
}

/**
 * Makes this process the folder's only owner, and returns the function that releases it.
 * The lock is a listening socket: unlike a pid file, it ends with its process however that dies.
 */
export async function claimFolder(dataDir: string, port: number): Promise<() => Promise<void>> {
  const address = socketAddress(dataDir);
  const lock = createServer((socket) => {
    socket.on('error', () => socket.destroy());
    socket.end(JSON.stringify({ pid: process.pid, port } satisfies Owner));
  }).unref();
  try {
    while (!(await listen(lock, address.path))) {
      const owner = await askOwner(address.path);
      if (owner) throw new FolderInUse(dataDir, owner);
      // A named pipe is no file, and goes away with its owner.
      if (process.platform === 'win32') await sleep(25);
      else rmSync(address.path, { force: true });
    }
    // Two starts can both replace a dead owner's socket. The owner is the one that answers on it a moment later.
    await sleep(25);
    const winner = await askOwner(address.path);
    if (winner && winner.port !== port) throw new FolderInUse(dataDir, winner);
  } catch (error) {
    address.close();
    throw error;
  }
  return async () => {
    await once(lock.close(), 'close');
    address.close();
  };
}

function socketAddress(folder: string): { path: string; close(): void } {
  if (process.platform === 'linux') {
    // A socket's path is limited to about a hundred bytes. A path through a file descriptor is always short.
    const descriptor = openSync(folder, 'r');
    return { path: `/proc/self/fd/${descriptor}/owner.sock`, close: () => closeSync(descriptor) };
  }
  // Only the native call gives one spelling for paths that differ in case, or that use short names.
  const name = `kutuk-${createHash('sha256').update(realpathSync.native(folder)).digest('hex').slice(0, 16)}`;
  const path = process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join('/tmp', `${name}.sock`);
  return { path, close: () => undefined };
}

async function listen(server: Server, path: string): Promise<boolean> {
  try {
    await once(server.listen(path), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}

async function askOwner(path: string): Promise<Owner | undefined> {
  const socket = connect(path).setTimeout(15_000, () =>
    socket.destroy(new Refusal('Another Kütük holds this DATA_DIR and does not answer. Stop it first.')),
  );
  try {
    const answer = await text(socket);
    return answer ? (JSON.parse(answer) as Owner) : undefined;
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ECONNREFUSED', 'ECONNRESET', 'ENOENT'].includes(code)) return undefined;
    throw error;
  }
}
