import { hash, verify } from '@node-rs/argon2';
import { randomSecret } from '../platform/crypto/tokens.js';

let decoyHash: Promise<string> | undefined;

/** Argon2id with the library's costs: 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFC'));
}

/** Takes as long without a hash as with one, so that the response time does not show whether an account exists. */
export async function passwordMatches(
  storedHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  decoyHash ??= hashPassword(randomSecret());
  return verify(storedHash ?? (await decoyHash), password.normalize('NFC'));
}
