import { computed, inject, Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { PrintRequest } from '../../shared/printing/printer';

function parse(json: string): PrintRequest | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return value && typeof value === 'object' && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The request that `Printer` wrote into the URL, unless the link is broken. The server checks what it holds. */
export function linkedRequest(): Signal<PrintRequest | undefined> {
  const fragment = toSignal(inject(ActivatedRoute).fragment);
  return computed(() => parse(fragment() ?? ''));
}
