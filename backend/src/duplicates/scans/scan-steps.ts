// The work that either of a scan's threads may do.
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { PASS_COUNT } from '../matching/blocking.js';
import type { RegisterMatcher } from '../matching/register-matcher.js';

/** Decrypts a batch of identity numbers. A batch is one text, which passes quickly between threads. */
export function openNumbers(sealed: string, cipher: TenantCipher): string {
  const numbers = sealed.split(',').map((text) => text && cipher.openText(Buffer.from(text, 'base64')));
  return JSON.stringify(numbers);
}

/** Runs blocking passes until none is left. `nextPass` is a counter in memory that the threads share. */
export function takePasses(
  matcher: RegisterMatcher,
  nextPass: Int32Array,
  onProgress?: (share: number) => void,
): void {
  for (let pass; (pass = Atomics.add(nextPass, 0, 1)) < PASS_COUNT;) {
    matcher.runPass(pass);
    onProgress?.((pass + 1) / PASS_COUNT);
  }
}
