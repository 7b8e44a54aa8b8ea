import type { FileHandle } from 'node:fs/promises';
import fc from 'fast-check';
import { MasterKey } from '../platform/crypto/master-key.js';
import { type Frame, readArchive, writeArchive } from './archive.js';

const key = new MasterKey('01'.repeat(32));
const options = { seed: 8, numRuns: 30 };
const frames = fc.array(
  fc.record({
    kind: fc.constantFrom('section' as const, 'data' as const),
    content: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  }),
  { minLength: 2, maxLength: 5 },
);

async function write(content: Frame[]) {
  const pieces: Buffer[] = [];
  for await (const piece of writeArchive(key, { version: '1', migrations: [] }, content)) pieces.push(piece);
  return pieces;
}

async function read(bytes: Buffer, withKey = key) {
  const file = {
    read: async (buffer: Buffer, _offset: number, length: number, position: number) => ({
      buffer,
      bytesRead: bytes.subarray(position, position + length).copy(buffer),
    }),
  };
  const content: Frame[] = [];
  for await (const frame of (await readArchive(file as unknown as FileHandle)).frames(withKey))
    content.push(frame);
  return content;
}

it('reads back what was written, and only with its key', async () => {
  await fc.assert(
    fc.asyncProperty(frames, async (content) => {
      const bytes = Buffer.concat(await write(content));
      expect(await read(bytes)).toEqual(content);
      await expect(read(bytes, new MasterKey('02'.repeat(32)))).rejects.toThrow('damaged');
    }),
    options,
  );
});

it('notices a changed byte, a cut, and a frame that is missing', async () => {
  await fc.assert(
    fc.asyncProperty(frames, fc.nat(), async (content, seed) => {
      const pieces = await write(content);
      const whole = Buffer.concat(pieces);
      const changed = Buffer.from(whole);
      changed[seed % whole.length] ^= 1;
      const gapped = Buffer.concat(pieces.toSpliced(seed % pieces.length, 1));
      for (const bytes of [changed, whole.subarray(0, seed % whole.length), gapped]) {
        await expect(read(bytes)).rejects.toThrow(/damaged|not a backup/);
      }
    }),
    options,
  );
});
