import { inject, Injectable } from '@angular/core';
import { Session } from '../../../core/session/session';

type Key = 'open' | 'chat';

/** Keeps the drawer's state in session storage, so that it survives a reload. Without storage, nothing is kept. */
@Injectable({ providedIn: 'root' })
export class TabMemory {
  private readonly session = inject(Session);

  read(key: Key): string | null {
    try {
      return sessionStorage.getItem(this.nameOf(key));
    } catch {
      return null;
    }
  }

  write(key: Key, value: string | null): void {
    try {
      if (value === null) sessionStorage.removeItem(this.nameOf(key));
      else sessionStorage.setItem(this.nameOf(key), value);
    } catch {
      return;
    }
  }

  private nameOf(key: Key): string {
    return `kutuk.assistant.${this.session.user()?.id}.${key}`;
  }
}
