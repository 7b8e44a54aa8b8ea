import { applyDecorators, type Type } from '@nestjs/common';
import { ApiExtraModels, ApiSchema, type ApiSchemaOptions, getSchemaPath } from '@nestjs/swagger';

/**
 * Declares a named OpenAPI schema that is any one of several DTOs. A class cannot be a union, so the
 * decorated class stays empty, and the members replace the object schema that it would otherwise get.
 */
export function UnionOf(members: readonly Type[]): ClassDecorator {
  const anyOf = members.map((member) => ({ $ref: getSchemaPath(member) }));
  return applyDecorators(
    ApiExtraModels(...members),
    ApiSchema({ anyOf, type: undefined, properties: undefined } as ApiSchemaOptions),
  );
}
