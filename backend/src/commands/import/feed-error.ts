import { Refusal } from '../../platform/refusal.js';

const EXIT_CODES = { failed: 1, file: 2, key: 3, server: 4, interrupted: 130 } as const;

/** Why `kutuk import` gave up. Each cause has its own exit code, so that a scheduler can tell them apart. */
export class FeedError extends Refusal {
  override readonly exitCode: number;

  constructor(
    readonly kind: keyof typeof EXIT_CODES,
    message: string,
  ) {
    super(message);
    this.exitCode = EXIT_CODES[kind];
  }
}
