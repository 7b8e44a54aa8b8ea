import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { FeedError } from './feed-error.js';

export interface FeedInput {
  name: string;
  bytes: AsyncIterable<Buffer>;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'this user may not read it',
  EISDIR: 'it is a folder',
};

/** Opens a file, or standard input for `-`. `onRead` gets the number of bytes so far. */
export async function openInput(file: string, onRead: (bytes: number) => void): Promise<FeedInput> {
  const isPiped = file === '-';
  const refuse = (error: unknown): never => {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FeedError(
      'file',
      `${isPiped ? 'Standard input' : file} cannot be read: ${CAUSES[code] ?? message}.`,
    );
  };
  const stream = isPiped ? process.stdin : (await open(file).catch(refuse)).createReadStream();
  async function* bytes(): AsyncGenerator<Buffer> {
    let total = 0;
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        onRead((total += chunk.length));
        yield chunk;
      }
    } catch (error) {
      refuse(error);
    }
  }
  return { name: isPiped ? 'stdin' : basename(file), bytes: bytes() };
}
