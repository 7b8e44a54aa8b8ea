import { signal } from '@angular/core';

/** Tracks an action that a button starts. While it runs, a second click does nothing. */
export class Task {
  readonly isRunning = signal(false);
  readonly error = signal<unknown>(undefined);

  /** Resolves with whether the work succeeded. A failure is kept in `error`. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.isRunning()) return false;
    this.isRunning.set(true);
    this.error.set(undefined);
    try {
      await work();
      return true;
    } catch (error) {
      this.error.set(error);
      return false;
    } finally {
      this.isRunning.set(false);
    }
  }
}
