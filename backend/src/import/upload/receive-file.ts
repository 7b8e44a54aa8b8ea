import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { tidy, truncate } from '@kutuk/locale/text';
import busboy, { type Busboy } from 'busboy';
import { cutShort, noFile } from '../import.messages.js';
import { LIMITS, MEGABYTE } from '../readers/limits.js';
import { type Bytes, uploadTooLarge } from './uploads.service.js';

const MAX_NAME_LENGTH = 200;
/** Room for the form's boundaries and part headers around the file. */
const ENVELOPE_BYTES = MEGABYTE / 16;

export interface IncomingFile {
  name: string;
  bytes: Bytes;
}

function parserFor({ headers }: IncomingMessage): Busboy {
  if (Number(headers['content-length']) > LIMITS.fileBytes + ENVELOPE_BYTES) throw uploadTooLarge();
  try {
    return busboy({ headers, defParamCharset: 'utf8', limits: { fields: 0 } });
  } catch {
    throw noFile();
  }
}

async function* bytesOf(stream: Readable): AsyncGenerator<Buffer> {
  try {
    yield* stream as AsyncIterable<Buffer>;
  } catch {
    throw cutShort();
  }
}

function shownName(name: string | undefined): string {
  const masked = maskNumbers(tidy(name ?? ''));
  return truncate(masked, MAX_NAME_LENGTH);
}

/** Hands the request's `file` part to `use` as it arrives. Nothing touches the disk. */
export async function receiveFile<Result>(
  request: IncomingMessage,
  use: (file: IncomingFile) => Promise<Result>,
): Promise<Result> {
  const parser = parserFor(request);
  const file = new Promise<IncomingFile>((resolve, reject) => {
    let isFound = false;
    parser.on('file', (field, stream, { filename }) => {
      // A failure reaches the reader through the iterator, and may come before the reading starts.
      stream.on('error', () => undefined);
      if (isFound || field !== 'file') return void stream.resume();
      isFound = true;
      resolve({ name: shownName(filename), bytes: bytesOf(stream) });
    });
    parser.on('error', () => parser.destroy(cutShort())).on('close', () => reject(noFile()));
  });
  const abandon = (): void => void (request.readableEnded || parser.destroy(cutShort()));
  if (request.destroyed) abandon();
  request.once('close', abandon).pipe(parser);
  try {
    return await use(await file);
  } finally {
    // The rest is read and dropped: a client that is still sending would not see the reply otherwise.
    request.unpipe(parser).resume();
  }
}
