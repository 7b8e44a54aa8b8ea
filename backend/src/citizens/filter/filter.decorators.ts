import { ApiProperty } from '@nestjs/swagger';
import { filterSchema } from '../../catalogue/index.js';
import { describeZodSchema } from '../../platform/http/openapi-schemas.js';
import { type FieldOptions, ZodField } from '../../platform/validation/index.js';
import { LABELS } from '../citizens.messages.js';

/** A filter in a request. */
export function IsFilter(options: Partial<FieldOptions> & { fromJson?: boolean } = {}): PropertyDecorator {
  return ZodField(filterSchema, { label: LABELS.filter, ...options });
}

/** A filter in a reply. */
export function ApiFilterProperty(
  options: { required?: boolean; description?: string } = {},
): PropertyDecorator {
  return ApiProperty({ ...describeZodSchema(filterSchema), ...options });
}
