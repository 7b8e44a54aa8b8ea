import { inject, Pipe, PipeTransform } from '@angular/core';
import { FieldCatalogue } from './field-catalogue';

// These pipes are impure because they follow the language and the catalogue.

/** `{{ key | fieldLabel }}` */
@Pipe({ name: 'fieldLabel', pure: false })
export class FieldLabelPipe implements PipeTransform {
  private readonly catalogue = inject(FieldCatalogue);

  transform(key: string): string {
    return this.catalogue.label(key);
  }
}

/** `{{ value | fieldValue: key }}` */
@Pipe({ name: 'fieldValue', pure: false })
export class FieldValuePipe implements PipeTransform {
  private readonly catalogue = inject(FieldCatalogue);

  transform(value: unknown, key: string): string {
    return this.catalogue.text(value, key);
  }
}
