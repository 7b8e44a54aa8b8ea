import { PATH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { getMetadataStorage } from 'class-validator';
import { declaredByModules } from '../support/modules.js';

const routes = declaredByModules('controllers').flatMap((controller) =>
  Object.getOwnPropertyNames(controller.prototype)
    .map((method) => ({
      controller,
      method,
      name: `${controller.name}.${method}`,
      handler: controller.prototype[method],
    }))
    .filter(({ method, handler }) => method !== 'constructor' && Reflect.hasMetadata(PATH_METADATA, handler)),
);

it('gives every route a summary of one line', () => {
  const summaryOf = (handler: object) => Reflect.getMetadata('swagger/apiOperation', handler)?.summary ?? '';
  expect(routes.map(({ name }) => name)).toContain('NotesController.addNote');
  expect(routes.filter(({ handler }) => !/^.+$/.test(summaryOf(handler))).map(({ name }) => name)).toEqual(
    [],
  );
});

// The pipe silently skips a parameter whose type is an interface, or a class that was imported as a type.
it('takes every body and query as a DTO class with validation rules', () => {
  const inputs = routes.flatMap(({ controller, method, name }) => {
    const types = Reflect.getMetadata('design:paramtypes', controller.prototype, method);
    return Object.entries<any>(Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, method) ?? {})
      .filter(([key]) => [RouteParamtypes.BODY, RouteParamtypes.QUERY].includes(parseInt(key)))
      .map(([, { index, data, schema }]) => ({ name, type: types[index], isWhole: !data && !schema }));
  });
  // A body with no fields has no rules, and its class only makes the pipe refuse every field.
  const emptyBodies = ['FromAddressesRequestDto'];
  const isDto = (type: any) =>
    emptyBodies.includes(type?.name) ||
    (type?.name.endsWith('Dto') &&
      getMetadataStorage().getTargetValidationMetadatas(type, '', false, false).length > 0);
  expect(inputs.map(({ type }) => type?.name)).toEqual(
    expect.arrayContaining(['CreateNoteDto', 'PageQueryDto']),
  );
  expect(inputs.filter(({ type, isWhole }) => !isWhole || !isDto(type)).map(({ name }) => name)).toEqual([]);
});
