import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { type Limit, RateLimiterService } from '../../platform/cache/rate-limiter.service.js';
import { hashSecret } from '../../platform/crypto/tokens.js';

const WINDOW_SECONDS = 15 * 60;
const MAX_FAILURES_PER_ACCOUNT = 10;
const MAX_FAILURES_PER_ADDRESS = 100;

function limitsFor({ address }: Context, email: string): Limit[] {
  return [
    {
      key: `account:${hashSecret(email).toString('hex')}`,
      max: MAX_FAILURES_PER_ACCOUNT,
      windowSeconds: WINDOW_SECONDS,
    },
    { key: `address:${address}`, max: MAX_FAILURES_PER_ADDRESS, windowSeconds: WINDOW_SECONDS },
  ];
}

/** Throttles guesses at passwords and codes, alike for accounts that exist and that do not. */
@Injectable()
export class GuessLimiterService {
  constructor(private readonly limiter: RateLimiterService) {}

  /** Returns whether the guess was right. Only wrong guesses count towards the limits. */
  async attempt(ctx: Context, email: string, isRight: () => Promise<boolean>): Promise<boolean> {
    const limits = limitsFor(ctx, email);
    await Promise.all(limits.map((limit) => this.limiter.check(limit)));
    const right = await isRight();
    // The limits are checked again, or guesses sent together would all pass before the first was counted.
    await Promise.all(
      limits.map((limit) => (right ? this.limiter.check(limit) : this.limiter.consume(limit))),
    );
    return right;
  }
}
