import { Injectable, signal } from '@angular/core';
import { Params } from '@angular/router';

/** Remembers the list's query, so that going back from a record returns to the same page of it. */
@Injectable({ providedIn: 'root' })
export class LastList {
  readonly params = signal<Params>({});
}
