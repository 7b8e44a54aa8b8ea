import { Injectable, signal } from '@angular/core';
import { Params } from '@angular/router';

/** Where the list stood, so that the way back from a record leads there. */
@Injectable({ providedIn: 'root' })
export class LastList {
  readonly params = signal<Params>({});
}
