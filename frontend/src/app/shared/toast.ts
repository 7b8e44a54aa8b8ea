import { inject, Injectable } from '@angular/core';
import { MatSnackBar } from '@angular/material/snack-bar';
import { problemText } from '../core/http/problem-text';
import { Locale } from '../core/i18n/locale';

/** Shows short messages at the bottom of the window. The methods take translated texts, not keys. */
@Injectable({ providedIn: 'root' })
export class Toast {
  private readonly bar = inject(MatSnackBar);
  private readonly locale = inject(Locale);

  show(text: string): void {
    this.bar.open(text, undefined, { duration: 5000, politeness: 'polite' });
  }

  undoable(text: string, undo: () => Promise<unknown>): void {
    this.bar
      .open(text, this.locale.text('actions.undo'), { duration: 15_000, politeness: 'polite' })
      .onAction()
      .subscribe(() => {
        undo().then(
          () => this.show(this.locale.text('common.undone')),
          (error: unknown) => this.failure(error),
        );
      });
  }

  failure(error: unknown): void {
    this.bar.open(problemText(error, this.locale), this.locale.text('actions.close'), {
      duration: 15_000,
      politeness: 'assertive',
    });
  }

  /** Resolves with whether the work succeeded, and says why if it did not. */
  async attempt(work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.failure(error);
      return false;
    }
  }
}
