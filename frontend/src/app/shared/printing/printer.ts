import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import type { PrintoutRequest } from '../../api/models/printout-request';

/** A query, with a title and perhaps the ids of ticked rows. */
export type PrintRequest = Omit<PrintoutRequest, 'kind'>;

/** Opens printouts in a new tab, so that the page keeps its selection, its place and what was typed. */
@Injectable({ providedIn: 'root' })
export class Printer {
  private readonly router = inject(Router);

  /** The request goes in the URL's fragment, which is never sent and has room for thousands of ids. */
  open(layout: 'table' | 'labels', request: PrintRequest): void {
    const url = this.router.createUrlTree(['/print', layout], { fragment: JSON.stringify(request) });
    window.open(this.router.serializeUrl(url), '_blank', 'noopener');
  }
}
