import { NOBODY, SAMPLES } from './samples.js';
import type { Case } from './table.js';
import { Variations } from './variations.js';
import { WRITTEN } from './written.js';

/** Reply fields that differ from run to run, or that are not the request's field of the same name. */
const NOT_ECHOED = ['id', 'createdAt', 'updatedAt', 'receivedOn', 'citizenId', 'admin', 'token'];

function casesOf(route: string, operation: any, variations: Variations): Case[] {
  const { id, isSlow, ...sample } = SAMPLES[operation.operationId] ?? {};
  const to = (value: string) => ({ request: route.replace('{id}', value), ...sample });
  const good = to(`{{${id}.id}}`);
  if (isSlow && !id) return [good];
  const base = isSlow ? to(NOBODY) : good;
  const cases: Case[] = [good, { ...base, query: { ...base.query, unknownParameter: 1 } }];
  if (id) cases.push(to(NOBODY), to('not-an-id'));

  for (const { name, schema } of (operation.parameters ?? []).filter((one) => one.in === 'query')) {
    const given = base.query?.[name];
    const values = [...(given ? [undefined] : []), ...variations.ofParameter(schema, given)];
    cases.push(...values.map((value) => ({ ...base, query: { ...base.query, [name]: value } })));
  }

  const schema = operation.requestBody?.content['application/json']?.schema;
  if (schema) {
    cases.push(...[undefined, {}, [], [base.body]].map((body) => ({ ...base, body })));
    for (const { key, value } of variations.ofObject(variations.resolve(schema), base.body)) {
      const isEchoed = key && !NOT_ECHOED.includes(key) && !JSON.stringify(value).includes('newEmail');
      cases.push({ ...base, body: value, reads: isEchoed ? key : undefined });
    }
  } else if (!route.startsWith('GET') && !base.upload) cases.push({ ...base, body: { unknownField: 1 } });

  return [...cases, ...(WRITTEN[operation.operationId] ?? []).map((written) => ({ ...good, ...written }))];
}

/** The requests to record for an OpenAPI document, by tag. */
export function casesByTag({ paths, components }: any) {
  const variations = new Variations(components.schemas);
  const byTag = new Map<string, Case[]>();
  for (const [path, operations] of Object.entries<any>(paths)) {
    for (const [method, operation] of Object.entries<any>(operations)) {
      const route = `${method.toUpperCase()} ${path.replace('/api/v1', '')}`;
      const distinct = new Set(casesOf(route, operation, variations).map((one) => JSON.stringify(one)));
      const [tag] = operation.tags;
      byTag.set(tag, [...(byTag.get(tag) ?? []), ...[...distinct].map((text) => JSON.parse(text))]);
    }
  }
  return byTag;
}
