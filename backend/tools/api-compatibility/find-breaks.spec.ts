import { readFileSync } from 'node:fs';
import { findBreaks } from './find-breaks.js';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const text = { type: 'string' };

function document(): any {
  const Tree = {
    anyOf: [
      { type: 'object', properties: { leaf: { ...text, maxLength: 9 } }, required: ['leaf'] },
      { type: 'object', properties: { all: { type: 'array', items: ref('Tree') } }, required: ['all'] },
    ],
  };
  const Input = {
    type: 'object',
    properties: {
      name: { ...text, maxLength: 20, nullable: true },
      kind: { ...text, enum: ['a', 'b'], default: 'a' },
      size: { type: 'number' },
      tags: { type: 'array', items: { ...text } },
      extra: { type: 'object', additionalProperties: { ...text } },
      tree: ref('Tree'),
    },
  };
  const Output = {
    type: 'object',
    properties: {
      id: { ...text },
      note: { ...text, nullable: true },
      kind: { enum: ['a', 'b'] },
      tree: ref('Tree'),
    },
    required: ['id'],
  };
  const post = {
    operationId: 'make',
    'x-access': 'public',
    parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer', maximum: 500 } }],
    requestBody: json(ref('Input')),
    responses: { 201: json({ type: 'array', items: ref('Output') }) },
  };
  return { paths: { '/things': { post } }, components: { schemas: { Tree, Input, Output } } };
}

function breaksAfter(change: (parts: any) => unknown) {
  const current = document();
  const { schemas } = current.components;
  const route = current.paths['/things'];
  change({
    route,
    post: route.post,
    schemas,
    ...schemas,
    input: schemas.Input.properties,
    output: schemas.Output.properties,
  });
  return findBreaks(document(), current).map((line) => line.replace('POST /things: ', ''));
}

it.each<[string, (parts: any) => unknown]>([
  ['the route is lost', ({ route }) => delete route.post],
  ['operationId was make, and is create', ({ post }) => (post.operationId = 'create')],
  ['x-access was public, and is signed-in', ({ post }) => (post['x-access'] = 'signed-in')],
  ['query parameter limit is lost', ({ post }) => post.parameters.pop()],
  ['query parameter limit is now required', ({ post }) => (post.parameters[0].required = true)],
  [
    'query parameter q is now required',
    ({ post }) => post.parameters.push({ name: 'q', in: 'query', required: true }),
  ],
  [
    'query parameter limit has a stricter maximum: 100',
    ({ post }) => (post.parameters[0].schema.maximum = 100),
  ],
  ['body is now required', ({ post }) => (post.requestBody.required = true)],
  ['body as application/json is lost', ({ post }) => delete post.requestBody],
  ['body.name is lost', ({ input }) => delete input.name],
  ['body.name is now required', ({ Input }) => (Input.required = ['name'])],
  ['body.name no longer accepts null', ({ input }) => delete input.name.nullable],
  ['body.name has a stricter maxLength: 19', ({ input }) => (input.name.maxLength = 19)],
  ['body.name has a stricter maxLength: 5', ({ input }) => (input.name.allOf = [{ maxLength: 5 }])],
  ['body.name has a stricter minLength: 1', ({ input }) => (input.name.minLength = 1)],
  ['body.name has a stricter format: email', ({ input }) => (input.name.format = 'email')],
  ['body.name no longer accepts string', ({ input }) => (input.name.enum = ['a'])],
  ['body.kind no longer accepts "b"', ({ input }) => input.kind.enum.pop()],
  ['body.kind has another default', ({ input }) => (input.kind.default = 'b')],
  ['body.size no longer accepts number', ({ input }) => (input.size.type = 'integer')],
  ['body.size has a stricter minimum: 0', ({ input }) => (input.size.minimum = 0)],
  ['body.tags has a stricter maxItems: 3', ({ input }) => (input.tags.maxItems = 3)],
  ['body.tags[] no longer accepts string', ({ input }) => (input.tags.items.type = 'number')],
  [
    'body.extra.* has a stricter maxLength: 3',
    ({ input }) => (input.extra.additionalProperties.maxLength = 3),
  ],
  ['body.tree.leaf has a stricter maxLength: 8', ({ Tree }) => (Tree.anyOf[0].properties.leaf.maxLength = 8)],
  ['body now refuses unknown fields', ({ Input }) => (Input.additionalProperties = false)],
  ['reply 201 is lost', ({ post }) => (post.responses = { 200: post.responses[201] })],
  ['reply 201[].id is lost', ({ output }) => delete output.id],
  ['reply 201[].note is lost', ({ output }) => delete output.note],
  ['reply 201[].id is now optional', ({ Output }) => delete Output.required],
  ['reply 201[].id may now be null', ({ output }) => (output.id.nullable = true)],
  ['reply 201[].id may now be number', ({ output }) => (output.id.type = 'number')],
  ['reply 201[].id may now be any value', ({ output }) => (output.id = {})],
  ['reply 201[].kind has lost the value "b"', ({ output }) => output.kind.enum.pop()],
])('finds that %s', (expected, change) => {
  expect(breaksAfter(change)).toEqual([expected]);
});

it('finds a lost branch of a recursive union, in the request and in the reply', () => {
  expect(breaksAfter(({ Tree }) => Tree.anyOf.pop())).toEqual([
    'body.tree.all is lost',
    'body.tree.leaf is now required',
    'reply 201[].tree.all is lost',
  ]);
});

it.each<[string, (parts: any) => unknown]>([
  ['a looser request', ({ input }) => Object.assign(input, { name: {}, kind: text, more: text })],
  ['a richer reply', ({ output }) => Object.assign(output, { more: text, kind: { enum: ['a', 'b', 'c'] } })],
  ['a reply that is never null', ({ output }) => (output.note = text)],
  [
    'null as a branch',
    ({ input }) => (input.name = { oneOf: [text, { ...text, nullable: true, enum: [null] }] }),
  ],
  ['null as a type', ({ input, output }) => (input.name = output.note = { type: ['string', 'null'] })],
  ['an enum as constants', ({ input }) => (input.kind = { oneOf: [{ const: 'b' }, { const: 'a' }] })],
  [
    'null beside a reference',
    ({ input }) => (input.tree = { nullable: true, type: 'object', allOf: [ref('Tree')] }),
  ],
  [
    'a reply that extends another',
    ({ schemas, output: { id, ...rest } }) => {
      schemas.Base = { type: 'object', properties: { id }, required: ['id'] };
      schemas.Output = { allOf: [ref('Base'), { properties: rest }] };
    },
  ],
  [
    'a union with named branches in another order',
    ({ schemas, Tree }) => {
      [schemas.Leaf, schemas.Branch] = Tree.anyOf;
      schemas.Tree = { oneOf: [ref('Branch'), ref('Leaf')] };
    },
  ],
])('allows %s', (_, change) => {
  expect(breaksAfter(change)).toEqual([]);
});

it('reads a union once where a release named it both by $ref and in allOf', () => {
  const released = document();
  released.components.schemas.Output.properties.tree.allOf = [ref('Tree')];
  expect(findBreaks(released, document())).toEqual([]);
});

it('follows a lost field of a real document to the routes that return it', () => {
  const released = JSON.parse(
    readFileSync(new URL('../../releases/3b2457c/openapi.json', import.meta.url), 'utf8'),
  );
  const current = JSON.parse(JSON.stringify(released));
  expect(findBreaks(released, current)).toEqual([]);
  delete current.components.schemas.Note.properties.text;
  expect(findBreaks(released, current)).toContain(
    'GET /api/v1/citizens/{id}/notes: reply 200.items[].text is lost',
  );
});
