import { createHash, randomBytes } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import { decrypt, encrypt } from '../platform/crypto/aead.js';
import type { MasterKey } from '../platform/crypto/master-key.js';
import { Refusal } from '../platform/refusal.js';

// An archive is one line of JSON and then frames: a length, and an encrypted (position, kind, deflated content).
// The key derives from the line and each frame holds its position, so any change, gap or cut is noticed.

const FORMAT = 'kutuk-backup-1';
const MAX_HEADER_BYTES = 256 * 1024;
const MAX_FRAME_BYTES = 256 * 1024 * 1024;
const KINDS = ['section', 'data', 'end'] as const;

export interface Header {
  format: typeof FORMAT;
  version: string;
  createdAt: string;
  keyFingerprint: string;
  migrations: string[];
  salt: string;
  /** Tells one register's backups from another's. The first release wrote neither this nor what follows. */
  registerId?: string;
  /** Tells the journal of the installation that took the backup from those of restored copies. */
  installationId?: string;
  /** Where the installation kept its journal. */
  journalFolder?: string;
}

export interface Frame {
  readonly kind: (typeof KINDS)[number];
  readonly content: Buffer;
}

function archiveKey(masterKey: MasterKey, headerLine: Buffer): Buffer {
  return masterKey.derive(`backup:${createHash('sha256').update(headerLine).digest('hex')}`);
}

export async function* writeArchive(
  masterKey: MasterKey,
  about: Pick<Header, 'version' | 'migrations' | 'registerId' | 'installationId' | 'journalFolder'>,
  frames: AsyncIterable<Frame> | Iterable<Frame>,
): AsyncGenerator<Buffer> {
  const header: Header = {
    format: FORMAT,
    createdAt: new Date().toISOString(),
    keyFingerprint: masterKey.fingerprint,
    ...about,
    salt: randomBytes(16).toString('hex'),
  };
  const line = Buffer.from(`${JSON.stringify(header)}\n`);
  const key = archiveKey(masterKey, line);
  let position = 0;
  const seal = async ({ kind, content }: Frame): Promise<Buffer> => {
    const label = Buffer.alloc(5);
    label.writeUInt32BE(position++);
    label.writeUInt8(KINDS.indexOf(kind), 4);
    const packed = await promisify(deflateRaw)(content, { level: 1 });
    const sealed = encrypt(key, Buffer.concat([label, packed]), Buffer.alloc(4));
    sealed.writeUInt32BE(sealed.length - 4);
    return sealed;
  };
  yield line;
  for await (const frame of frames) yield await seal(frame);
  yield await seal({ kind: 'end', content: Buffer.alloc(0) });
}

export interface Archive {
  readonly header: Header;
  /** Yields every frame but the end marker, and throws when it reaches a damaged one. */
  frames(masterKey: MasterKey): AsyncGenerator<Frame>;
}

export async function readArchive(file: FileHandle): Promise<Archive> {
  const read = async (position: number, length: number): Promise<Buffer> => {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };
  const start = await read(0, MAX_HEADER_BYTES);
  const line = start.subarray(0, start.indexOf('\n') + 1);

  async function readFrame(key: Buffer, offset: number, position: number): Promise<Frame & { size: number }> {
    try {
      const length = (await read(offset, 4)).readUInt32BE();
      if (length > MAX_FRAME_BYTES) throw new RangeError('The frame is too long');
      const sealed = await read(offset + 4, length);
      if (sealed.length < length) throw new RangeError('The frame is cut short');
      const plain = decrypt(key, sealed);
      if (plain.readUInt32BE() !== position) throw new RangeError('The frame is out of place');
      const content = await promisify(inflateRaw)(plain.subarray(5));
      return { kind: KINDS[plain.readUInt8(4)]!, content, size: 4 + length };
    } catch {
      throw new Refusal(`The backup is damaged or cut short after byte ${offset}. Use another copy.`);
    }
  }

  return {
    header: parseHeader(line),
    async *frames(masterKey): AsyncGenerator<Frame> {
      const key = archiveKey(masterKey, line);
      for (let offset = line.length, position = 0; ; position++) {
        const { size, ...frame } = await readFrame(key, offset, position);
        if (frame.kind === 'end') return;
        offset += size;
        yield frame;
      }
    },
  };
}

/** Decrypts and unpacks the whole archive, and throws if any of it is damaged. */
export async function readThrough(
  archive: Archive,
  masterKey: MasterKey,
  signal?: AbortSignal,
): Promise<void> {
  const frames = archive.frames(masterKey);
  while (!(await frames.next()).done) signal?.throwIfAborted();
}

function isHeader({ format, version, createdAt, keyFingerprint, migrations, salt }: Header): boolean {
  const texts = [version, createdAt, keyFingerprint, salt, ...migrations];
  return format === FORMAT && Array.isArray(migrations) && texts.every((text) => typeof text === 'string');
}

function parseHeader(line: Buffer): Header {
  try {
    const header = JSON.parse(line.toString()) as Header;
    if (isHeader(header)) return header;
  } catch {
    // A line that is not JSON gets the same refusal as a header of another format.
  }
  throw new Refusal('This file is not a backup that this version of Kütük can read.');
}
