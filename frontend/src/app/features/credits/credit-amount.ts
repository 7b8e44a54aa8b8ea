import { FormControl, Validators } from '@angular/forms';

/** A field for a whole number of credits, which may be left empty unless it is required. */
export function creditAmount(isRequired: boolean): FormControl<number | null> {
  const limits = [Validators.min(1), Validators.max(1_000_000_000), Validators.pattern(/^\d+$/)];
  return new FormControl<number | null>(null, isRequired ? [Validators.required, ...limits] : limits);
}
