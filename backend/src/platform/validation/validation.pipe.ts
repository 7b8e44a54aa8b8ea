import { type ArgumentMetadata, type Type, ValidationPipe } from '@nestjs/common';
import { instanceToPlain } from 'class-transformer';
import { isObject, type ValidationError, type ValidatorOptions } from 'class-validator';
import { toFieldErrors } from './field-errors.js';
import { invalidField, InvalidRequest } from './invalid-request.js';
import { toDto, unknownFieldErrors } from './to-dto.js';
import { LABELS, MESSAGES, TOO_DEEP } from './validation.messages.js';

/** Checks every body and query against its DTO class, and refuses in the caller's language. */
export class RequestValidationPipe extends ValidationPipe {
  constructor() {
    super({
      transform: true,
      stopAtFirstError: true,
      validationError: { value: true },
      transformerPackage: { plainToInstance: toDto as never, classToPlain: instanceToPlain },
    });
  }

  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    if (!this.toValidate(metadata)) return value;
    if (!isObject(value ?? {})) throw invalidField('', MESSAGES.object(LABELS.request));
    try {
      return (await super.transform(value ?? {}, metadata)) as unknown;
    } catch (error) {
      throw error instanceof RangeError ? invalidField('', TOO_DEEP) : error;
    }
  }

  /** A clerk's column may be named `constructor`. Keeping it is safe, as `toDto` copies only declared fields. */
  protected override stripProtoKeys(): void {}

  protected override async validate(dto: object, options?: ValidatorOptions): Promise<ValidationError[]> {
    const failures = (await super.validate(dto, options)) as ValidationError[];
    const errors = [...toFieldErrors(failures), ...unknownFieldErrors(dto)];
    if (errors.length > 0) throw new InvalidRequest(errors);
    return [];
  }
}

const pipe = new RequestValidationPipe();

/** Checks a value that did not come with a request, such as one that the assistant proposes. */
export function validateDto<Dto extends object>(type: Type<Dto>, value: unknown): Promise<Dto> {
  return pipe.transform(value, { type: 'body', metatype: type }) as Promise<Dto>;
}
