import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import {
  BUILT_IN,
  EVERYONE,
  fieldsIn,
  type Filter,
  filterSchema,
  isListKey,
  isOwnKey,
  mapConditions,
} from '../../catalogue/index.js';
import { describeZodSchema } from '../../platform/http/openapi-schemas.js';
import { Check, type FieldOptions, ZodField } from '../../platform/validation/index.js';
import type { FieldError } from '../../platform/validation/invalid-request.js';
import { LABELS } from '../citizens.messages.js';

/** Own fields and lists differ between tenants, so services check those against their catalogue. */
function builtInFaults(filter: Filter): FieldError[] {
  const builtIn = mapConditions(filter, (condition) =>
    isOwnKey(condition.field) || isListKey(condition.field) ? EVERYONE : condition,
  );
  const unknown = fieldsIn(builtIn).find((key) => !BUILT_IN.find(key));
  // As in the first release, an unknown field is a fault of the filter as a whole.
  return BUILT_IN.faultsOf(unknown === undefined ? builtIn : { field: unknown, operator: 'present' });
}

/** A filter in a request. */
export function IsFilter(options: Partial<FieldOptions> & { fromJson?: boolean } = {}): PropertyDecorator {
  return applyDecorators(
    ZodField(filterSchema, { label: LABELS.filter, ...options }),
    Check('fields', (filter) => builtInFaults(filter as Filter)),
  );
}

/** A filter in a reply. */
export function ApiFilterProperty(
  options: { required?: boolean; description?: string } = {},
): PropertyDecorator {
  return ApiProperty({ ...describeZodSchema(filterSchema), ...options });
}
