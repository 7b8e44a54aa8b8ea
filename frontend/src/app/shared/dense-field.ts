import { Directive } from '@angular/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS, MatFormFieldDefaultOptions } from '@angular/material/form-field';

const OPTIONS: MatFormFieldDefaultOptions = {
  appearance: 'outline',
  subscriptSizing: 'dynamic',
  hideRequiredMarker: true,
};

/**
 * Gives a form field the console's look. In the app's config, these options would pull
 * all form code into the first load.
 */
@Directive({
  selector: 'mat-form-field',
  providers: [{ provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue: OPTIONS }],
})
export class DenseField {}
