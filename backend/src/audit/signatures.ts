import { createHash, createHmac } from 'node:crypto';

/** The columns of an event that its signature covers. */
export interface SignedEvent {
  id: string;
  type: string;
  actorKind: string;
  actorId: string | null;
  subjectId: string | null;
  address: string | null;
  requestId: string;
  facts: string;
  detailsDigest: Buffer | null;
  createdAt: Date;
}

export interface ChainHead {
  position: number;
  hash: Buffer;
}

export const EMPTY_CHAIN: ChainHead = { position: 0, hash: Buffer.alloc(32) };

function sign(key: Uint8Array, parts: (string | number | Date | null | undefined)[]): Buffer {
  return createHmac('sha256', key).update(JSON.stringify(parts)).digest();
}

export function signEvent(key: Uint8Array, event: SignedEvent): Buffer {
  const { id, type, actorKind, actorId, subjectId, address, requestId, facts, detailsDigest, createdAt } =
    event;
  const digest = detailsDigest?.toString('hex');
  return sign(key, [
    'event',
    id,
    type,
    actorKind,
    actorId,
    subjectId,
    address,
    requestId,
    facts,
    digest,
    createdAt,
  ]);
}

/** The salt is stored with the details, so once they are erased no guess can be tested against the digest. */
export function digestDetails(salt: Buffer, details: string): Buffer {
  return createHash('sha256').update(salt).update(details).digest();
}

export function extendChain(key: Uint8Array, head: ChainHead, eventSignature: Buffer): ChainHead {
  const position = head.position + 1;
  return {
    position,
    hash: sign(key, ['link', position, head.hash.toString('hex'), eventSignature.toString('hex')]),
  };
}

export function signHead(key: Uint8Array, { position, hash }: ChainHead): Buffer {
  return sign(key, ['head', position, hash.toString('hex')]);
}
