import { createHmac, createSecretKey, type KeyObject } from 'node:crypto';
import { decrypt, encrypt } from './aead.js';

/** A tenant's keys as plain data, so that they can be handed to a worker thread. */
export interface TenantKeys {
  /** The data keys by version. The newest encrypts, and the older ones still decrypt older values. */
  readonly data: Readonly<Record<number, Uint8Array>>;
  readonly lookup: Uint8Array;
  readonly audit: Uint8Array;
}

const VERSION_BYTES = 2;
const LOOKUP_HASH_BYTES = 16;

export class TenantCipher {
  readonly #dataKeys = new Map<number, KeyObject>();
  readonly #lookupKey: KeyObject;
  readonly #sealingKey: KeyObject;
  readonly #versionPrefix = Buffer.alloc(VERSION_BYTES);

  constructor(readonly keys: TenantKeys) {
    for (const [version, key] of Object.entries(keys.data))
      this.#dataKeys.set(Number(version), createSecretKey(key));
    const newest = Math.max(...this.#dataKeys.keys());
    this.#versionPrefix.writeUInt16BE(newest);
    this.#sealingKey = this.#dataKey(newest);
    this.#lookupKey = createSecretKey(keys.lookup);
  }

  /** Encrypts with AES-256-GCM. The result starts with the key's version. */
  seal(plain: Uint8Array | string): Buffer {
    return encrypt(this.#sealingKey, plain, this.#versionPrefix);
  }

  open(sealed: Uint8Array): Buffer {
    const version = new DataView(sealed.buffer, sealed.byteOffset).getUint16(0);
    return decrypt(this.#dataKey(version), sealed.subarray(VERSION_BYTES));
  }

  openText(sealed: Uint8Array): string {
    return this.open(sealed).toString();
  }

  /** A keyed hash for finding equal values within the tenant. Without the key it reveals nothing about the value. */
  lookupHash(value: string): Buffer {
    return createHmac('sha256', this.#lookupKey).update(value).digest().subarray(0, LOOKUP_HASH_BYTES);
  }

  #dataKey(version: number): KeyObject {
    const key = this.#dataKeys.get(version);
    if (!key) throw new Error(`The tenant has no data key of version ${version}`);
    return key;
  }
}
