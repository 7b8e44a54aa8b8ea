import { Injectable, signal } from '@angular/core';
import { Params } from '@angular/router';

/** Where the user was in the list when they opened a record. */
export interface ListPlace {
  /** The list's query, as JSON. */
  query: string;
  windowTop: number;
  table: ScrollToOptions;
}

/** Remembers the list's query and position, so that going back from a record returns to the same place. */
@Injectable({ providedIn: 'root' })
export class LastList {
  readonly params = signal<Params>({});
  place: ListPlace | undefined;
}
