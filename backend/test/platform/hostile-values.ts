import fc from 'fast-check';
import { shapesOf } from '../../tools/api-compatibility/shapes.js';
import { NOBODY } from '../release/requests/samples.js';

const DAYS = ['0000-01-01', '0001-01-01', '9999-12-31', '9999-12-01', '1582-10-10'];
const NUMBERS = [0, -1, 32_768, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1, -(2 ** 53) + 1, 1e308, 1e-7, 999];
const WORDS = [
  '\0',
  'a\0b',
  '\ud83d',
  'a\ude00',
  '😀',
  '\u200b',
  '\u0307',
  "'",
  '\\',
  '%_',
  '&|!:*(',
  '\r\n',
  '$1',
];
const TEXTS = [...WORDS, 'constructor', '__proto__', '9'.repeat(30), '1e999', 'infinity', ...DAYS];

const pick = <T>(values: T[]) => fc.constantFrom(...values);

/** Text that does not compress, so that it is also too long for an index. */
const noise = (length: number) =>
  Array.from({ length }, (_, index) => String.fromCharCode(0x4e00 + ((index * index * 7919) % 20_011))).join(
    '',
  );

const text = (longest = 3000) =>
  fc.oneof(
    { weight: 4, arbitrary: pick(TEXTS) },
    pick([noise(longest), 'ﬃ'.repeat(longest), 'a '.repeat(longest / 2)]),
  );

export const CONDITION_VALUES = [...DAYS, ...NUMBERS, ...WORDS, NOBODY, noise(500), DAYS, WORDS];

const KEY_PARTS = [
  2 ** 31,
  2 ** 53 - 1,
  1e308,
  1e-300,
  '0000-01-01T00:00:00Z',
  '9999-12-31',
  '\0',
  '\ud83d',
  null,
];

/** Cursors in the forms that lists use, with keys that no list would give. */
export const cursor = pick(KEY_PARTS.flatMap((part) => [part, [part, NOBODY], [part, part, NOBODY]])).map(
  (key) => Buffer.from(JSON.stringify(key)).toString('base64url'),
);

/** Values that have a schema's shape, and are as awkward as that shape allows. */
export function hostile(document: object, schema: object, depth = 0): fc.Arbitrary<unknown> {
  const inner = (part: object) => hostile(document, part, depth + 1);
  const ofShape = (shape: any): fc.Arbitrary<unknown> => {
    if ('const' in shape) return fc.constant(shape.const);
    if (shape.type === 'null' || depth > 4) return fc.constant(null);
    if (shape.type === 'boolean') return fc.boolean();
    if (shape.type === 'array') return fc.array(inner(shape.items ?? {}), { minLength: 1, maxLength: 2 });
    if (shape.type === 'integer' || shape.type === 'number')
      return pick(NUMBERS.map((one) => Math.max(shape.minimum ?? one, Math.min(one, shape.maximum ?? one))));
    if (shape.format === 'date') return pick(DAYS);
    if (shape.format === 'uuid') return pick([NOBODY, 'ffffffff-ffff-ffff-ffff-ffffffffffff']);
    if (shape.type !== 'object') return text(shape.maxLength);
    if (!shape.properties)
      return fc
        .tuple(text(), inner({ ...shape.additionalProperties }))
        .map(([key, value]) => ({ [key]: value }));
    const fields = Object.entries<any>(shape.properties).map(([name, part]) => [name, inner(part)]);
    if (fields.length === 0) return fc.constant({});
    const required = fc.record(Object.fromEntries(fields.filter(([name]) => shape.required?.includes(name))));
    const oneMore = fc.oneof(...fields.map(([name, value]) => fc.record({ [name as string]: value })));
    return fc.tuple(required, oneMore).map((parts) => Object.assign({}, ...parts));
  };
  return fc.oneof(...shapesOf(document, schema).map(ofShape));
}
