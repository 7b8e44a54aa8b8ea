const FAILURES_TO_OPEN = 5;
const FIRST_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 30_000;

/** Fails fast while a provider keeps failing, so that users do not wait for it. Each process has its own. */
export class CircuitBreaker {
  private failures = 0;
  private pauseMs = FIRST_PAUSE_MS;
  private pausedUntil = 0;

  constructor(private readonly now: () => number = Date.now) {}

  get isOpen(): boolean {
    return this.failures >= FAILURES_TO_OPEN && this.now() < this.pausedUntil;
  }

  /** The first call after a pause is a probe. Other calls get a longer pause, which ends if the probe succeeds. */
  attempting(): void {
    if (this.failures < FAILURES_TO_OPEN || this.isOpen) return;
    this.pauseMs = Math.min(this.pauseMs * 2, LONGEST_PAUSE_MS);
    this.pausedUntil = this.now() + this.pauseMs;
  }

  succeeded(): void {
    this.failures = 0;
    this.pauseMs = FIRST_PAUSE_MS;
  }

  failed(): void {
    if (++this.failures === FAILURES_TO_OPEN) this.pausedUntil = this.now() + this.pauseMs;
  }
}
