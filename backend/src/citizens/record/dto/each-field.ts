import type { Type } from '@nestjs/common';
import { CITIZEN_FIELDS, type CitizenField } from '../../../catalogue/index.js';

/** A base class for a DTO, with a decorated property for each built-in field. */
export function WithEachField<Shape extends Partial<Record<CitizenField, unknown>>>(
  decoratorOf: (field: CitizenField) => PropertyDecorator,
): Type<Shape> {
  class EachFieldDto {}
  for (const field of CITIZEN_FIELDS) decoratorOf(field)(EachFieldDto.prototype, field);
  return EachFieldDto as Type<Shape>;
}
