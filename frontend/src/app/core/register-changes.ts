import { Injectable, signal } from '@angular/core';

/** Tells the page behind a drawer or dialog that residents have changed, so that it loads them again. */
@Injectable({ providedIn: 'root' })
export class RegisterChanges {
  private readonly changes = signal(0);

  /** Read it in a resource's `params`. */
  readonly count = this.changes.asReadonly();

  announce(): void {
    this.changes.update((count) => count + 1);
  }
}
