import { NOBODY } from './samples.js';

const FORMATS: Record<string, string[]> = {
  uuid: [NOBODY, 'ABCDEF00-0000-0000-0000-000000000000', NOBODY.replaceAll('-', ''), ` ${NOBODY} `, ''],
  date: ['2020-02-29', '2021-02-29', '29.02.2020', '2020-2-9', '2020-02-29T00:00:00Z', ' 2020-02-29 ', ''],
};
const FAR_DAYS = ['0000-01-01', '9999-12-31'];

const run = (character: string, count: number) => `{{${character}*${count}}}`;

function texts({ format, minLength, maxLength }: any, good: string) {
  if (format) return [...FORMATS[format], ...(format === 'date' ? FAR_DAYS : [])];
  const values = ['', '   ', `  ${good}  `];
  if (minLength > 1) values.push(run('x', minLength - 1), run('x', minLength), run(' ', minLength));
  if (maxLength) values.push(run('x', maxLength), run('x', maxLength + 1), ` ${run('x', maxLength)} `);
  // Libraries disagree on whether an emoji is one character or two.
  if (maxLength <= 1000) values.push(run('😀', maxLength));
  return values;
}

const bounds = ({ minimum, maximum }: any) => [minimum - 1, minimum, maximum, maximum + 1];

/** Values on both sides of every rule that the schemas of an OpenAPI document state. */
export class Variations {
  private readonly varied = new Set<string>();

  constructor(private readonly schemas: Record<string, any>) {}

  resolve(schema: any): any {
    if (schema.$ref) return { name: schema.$ref, ...this.schemas[schema.$ref.split('/').at(-1)] };
    return schema.allOf ? this.resolve(schema.allOf[0]) : schema;
  }

  /** For a query parameter, where every value is text and an array repeats the parameter. */
  ofParameter(reference: any, given?: unknown): unknown[] {
    const schema = this.resolve(reference);
    const good = given ?? this.example(schema);
    const repeated = [good, good];
    if (schema.enum) return [...schema.enum, 'nonsense', '', ` ${good} `, repeated];
    if (schema.type === 'string') return [...texts(schema, good as string), repeated];
    return [...bounds(schema), 1.5, '', 'x', ' 2 ', '1e1', '0x10', repeated];
  }

  /** For a value in a JSON body. A named object is varied in full once, and briefly wherever else it is nested. */
  ofValue(reference: any, given?: any, isBrief = false): unknown[] {
    const schema = this.resolve(reference);
    const good = given ?? this.example(schema);
    if (isBrief) return [null, true];
    if (schema.enum) return [null, ...schema.enum, 'nonsense', '', ` ${good} `, 7, [good]];
    switch (schema.type) {
      case 'string':
        return [null, 7, [good], ...texts(schema, good)];
      case 'boolean':
        return [null, true, false, 'true', 1];
      case 'integer':
        return [null, ...bounds(schema), 0, good, 1.5, String(good), true];
      case 'array':
        return [null, good[0], {}, [], ...this.ofArray(schema, good[0])];
      case 'object':
        return [null, 'x', [], [good], {}, ...this.ofObject(schema, good).map(({ value }) => value)];
      default:
        return [null, 7, 'x', {}];
    }
  }

  /** Each variation changes the one property that it names. */
  ofObject(schema: any, good: any): { key?: string; value: unknown }[] {
    const isBrief = this.varied.has(schema.name);
    if (schema.name) this.varied.add(schema.name);
    const changes = Object.entries<any>(schema.properties ?? {}).flatMap(([key, property]) =>
      [undefined, ...this.ofValue(property, good[key], isBrief)].map((value) => ({
        key,
        value: { ...good, [key]: value },
      })),
    );
    return [...changes, { value: { ...good, unknownField: 1 } }];
  }

  private ofArray({ items, maxItems }: any, item: unknown) {
    const sizes = maxItems ? [2, maxItems, maxItems + 1] : [2];
    return [
      ...this.ofValue(items, item).map((value) => [value]),
      [item, null],
      ...sizes.map(($times) => ({ $times, of: item })),
    ];
  }

  private example(reference: any): unknown {
    const schema = this.resolve(reference);
    if (schema.enum) return schema.enum[0];
    if (schema.format) return FORMATS[schema.format][0];
    if (schema.type === 'array') return [this.example(schema.items)];
    return { string: 'iki  söz', integer: 1, boolean: true, object: {} }[schema.type as string];
  }
}
