import { createHmac } from 'node:crypto';
import { decrypt, encrypt } from './aead.js';

/** The one secret that an installation must keep. It wraps each tenant's keys and derives the rest. */
export class MasterKey {
  readonly #key: Buffer;

  constructor(hex: string) {
    this.#key = Buffer.from(hex, 'hex');
  }

  /** Identifies the key without revealing it. */
  get fingerprint(): string {
    return this.derive('fingerprint').toString('hex').slice(0, 16);
  }

  derive(purpose: string): Buffer {
    return createHmac('sha256', this.#key).update(purpose).digest();
  }

  wrap(key: Uint8Array): Buffer {
    return encrypt(this.derive('wrapping'), key);
  }

  unwrap(wrapped: Uint8Array): Buffer {
    return decrypt(this.derive('wrapping'), wrapped);
  }
}
