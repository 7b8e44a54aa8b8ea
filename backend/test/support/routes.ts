import type { Kutuk } from './kutuk.js';

export interface Route {
  method: string;
  /** Without `/api/v1`. */
  path: string;
  access: string;
  operationId: string;
  /** The smallest query and body that the route's schemas take. */
  query: string;
  body: unknown;
}

export async function routesOf(kutuk: Kutuk): Promise<Route[]> {
  const { paths, components } = (await (await fetch(`${kutuk.url}/api/openapi.json`)).json()) as any;
  const sample = (schema: any): any => {
    if (schema.$ref) return sample(components.schemas[schema.$ref.split('/').at(-1)]);
    if (schema.allOf ?? schema.anyOf) return sample((schema.allOf ?? schema.anyOf)[0]);
    if (schema.enum) return schema.enum[0];
    if (schema.type === 'string') return 'metin';
    if (schema.type === 'array') return [sample(schema.items)];
    if (schema.type !== 'object') return 1;
    return Object.fromEntries((schema.required ?? []).map((key) => [key, sample(schema.properties[key])]));
  };
  return Object.entries<any>(paths).flatMap(([path, operations]) =>
    Object.entries<any>(operations).map(([method, operation]) => {
      const needed = (operation.parameters ?? []).filter((one) => one.in === 'query' && one.required);
      const bodySchema = operation.requestBody?.content['application/json']?.schema;
      return {
        method: method.toUpperCase(),
        path: path.replace('/api/v1', ''),
        access: operation['x-access'],
        operationId: operation.operationId,
        query: needed
          .map(({ name, schema }, index) => `${index ? '&' : '?'}${name}=${sample(schema)}`)
          .join(''),
        body: bodySchema && sample(bodySchema),
      };
    }),
  );
}

export const nameOf = ({ method, path }: Route) => `${method} ${path}`;

/** The route's path and query, with the id that `ids` has for its kind of thing. */
export function urlOf({ path, query }: Route, ids: Record<string, string>) {
  return (
    path.replace(/^(.*?)\/\{id\}/, (_, kind) => {
      if (!ids[kind]) throw new Error(`useEveryFeature makes nothing for ${path}`);
      return `${kind}/${ids[kind]}`;
    }) + query
  );
}

/** Reads go first. Routes that remove the planted resident or end the admin's session go last, in this order. */
const LATE = [
  /^DELETE /,
  /\/undo$/,
  /^DELETE \/citizens\/\{id\}$/,
  /^POST \/citizens\/\{id\}\/restore/,
  /\/erase$/,
  /^(?!GET)\w+ \/(users|settings|me|auth)\b/,
];
const turnOf = (route: Route) =>
  route.method === 'GET' ? -2 : LATE.findLastIndex((late) => late.test(nameOf(route)));

/** Every route, in an order in which one caller can go through them all. */
export async function routesInTurn(kutuk: Kutuk) {
  return (await routesOf(kutuk)).sort((a, b) => turnOf(a) - turnOf(b));
}
