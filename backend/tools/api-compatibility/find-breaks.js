import { SchemaComparison } from './schema-comparison.js';
import { resolve } from './shapes.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];

function parametersOf(document, path, method) {
  const item = document.paths[path];
  const parameters = [...(item.parameters ?? []), ...(item[method].parameters ?? [])];
  return new Map(
    parameters
      .map((parameter) => resolve(document, parameter))
      .map((one) => [`${one.in} parameter ${one.in === 'header' ? one.name.toLowerCase() : one.name}`, one]),
  );
}

function parameterBreaks(schemas, olds, news) {
  return [
    ...[...olds].flatMap(([name, old]) =>
      news.has(name)
        ? schemas.request(old.schema ?? {}, news.get(name).schema ?? {}, name)
        : [`${name} is lost`],
    ),
    ...[...news]
      .filter(([name, now]) => now.required && !olds.get(name)?.required)
      .map(([name]) => `${name} is now required`),
  ];
}

function contentBreaks(schemas, direction, old, now, at) {
  return Object.entries(old?.content ?? {}).flatMap(([type, { schema = {} }]) =>
    now?.content?.[type]
      ? schemas[direction](schema, now.content[type].schema ?? {}, at)
      : [`${at} as ${type} is lost`],
  );
}

function operationBreaks(schemas, path, method) {
  const { released, current } = schemas;
  const [old, now] = [released.paths[path][method], current.paths[path]?.[method]];
  if (!now) return ['the route is lost'];
  const [oldBody, newBody] = [
    resolve(released, old.requestBody ?? {}),
    resolve(current, now.requestBody ?? {}),
  ];
  return [
    ...['operationId', 'x-access']
      .filter((key) => old[key] !== now[key])
      .map((key) => `${key} was ${old[key]}, and is ${now[key]}`),
    ...parameterBreaks(schemas, parametersOf(released, path, method), parametersOf(current, path, method)),
    ...(newBody.required && !oldBody.required ? ['body is now required'] : []),
    ...contentBreaks(schemas, 'request', oldBody, newBody, 'body'),
    ...Object.entries(old.responses).flatMap(([status, reply]) => {
      const [at, kept] = [`reply ${status}`, now.responses[status]];
      if (!kept) return [`${at} is lost`];
      return contentBreaks(schemas, 'reply', resolve(released, reply), resolve(current, kept), at);
    }),
  ];
}

/** Each way in which the current OpenAPI document breaks a program that was written against the released one. */
export function findBreaks(released, current) {
  const schemas = new SchemaComparison(released, current);
  const breaks = Object.entries(released.paths).flatMap(([path, item]) =>
    METHODS.filter((method) => item[method]).flatMap((method) =>
      operationBreaks(schemas, path, method).map((text) => `${method.toUpperCase()} ${path}: ${text}`),
    ),
  );
  return [...new Set(breaks)];
}
