import 'reflect-metadata';
import { z } from 'zod';
import * as v from './index.js';
import { InvalidRequest } from './invalid-request.js';

const label = { tr: 'Alan', en: 'The field' };

class ChildDto {
  @v.IdField({ label }) id;
}

class ExampleDto {
  @v.NameField({ optional: true }) name;
  @v.DayField({ label: { tr: 'Doğum tarihi', en: 'The birth date' }, optional: true, nullable: true }) born;
  @v.IntegerField({ label, min: 1, default: 5 }) count;
  @v.EnumListField(['a', 'b'], { label, optional: true, unique: true }) letters;
  @v.NestedListField(ChildDto, { label, optional: true }) children;
  @v.MapField(
    { schema: {}, faultOf: (_, value) => (typeof value === 'string' ? undefined : v.MESSAGES.text) },
    { label, optional: true },
  )
  extra;
  @v.ZodField(z.object({ deep: z.number() }), { label, optional: true, fromJson: true }) tree;
}

@v.IgnoresUnknownFields()
class LenientDto extends ExampleDto {}

async function errorsOf(sent, language: 'tr' | 'en' = 'en') {
  const error = await v.validateDto(ExampleDto, sent).catch((thrown) => thrown);
  return error instanceof InvalidRequest ? error.errorsIn(language) : [];
}

it('cleans values, fills in defaults, and keeps an absent field apart from a null one', async () => {
  const dto = await v.validateDto(ExampleDto, { name: ' Ayşe  Er ', born: null, tree: '{"deep":1}' });
  expect({ ...dto }).toStrictEqual({ name: 'Ayşe Er', born: null, count: 5, tree: { deep: 1 } });
  expect(await errorsOf({ name: null })).toEqual([{ path: 'name', message: 'The name cannot be empty' }]);
});

it('speaks to a clerk', async () => {
  expect(await errorsOf({ born: '1990-02-31' }, 'tr')).toEqual([
    { path: 'born', message: expect.stringMatching(/^Doğum tarihi GG\.AA\.YYYY biçiminde olmalı/) },
  ]);
});

it('passes a free-form map through, whatever its keys are', async () => {
  const json = '{"constructor":"a","toString":"b","__proto__":"c"}';
  const { extra } = await v.validateDto(ExampleDto, { extra: JSON.parse(json) });
  expect(JSON.stringify(extra)).toBe(json);
});

it.each([
  [[], ['']],
  [{ count: 1e300 }, ['count']],
  [{ name: { constructor: 'a', toString: 'b' } }, ['name']],
  [{ letters: ['a', 'x', null] }, ['letters.1', 'letters.2']],
  [{ letters: ['a', 'a'] }, ['letters']],
  [{ children: [[]] }, ['children.0']],
  [{ children: [{ id: 'x', constructor: 1 }] }, ['children.0.id', 'children.0']],
  [{ extra: { a: 1 } }, ['extra.a']],
  [{ tree: '{' }, ['tree']],
  [{ tree: '{"deep":"x"}' }, ['tree.deep']],
  [{ count: 0, toString: 1 }, ['count', '']],
])('names the fields at fault in %j', async (sent, paths) => {
  expect((await errorsOf(sent)).map(({ path }) => path)).toEqual(paths);
});

it('drops unknown fields only where the DTO says so', async () => {
  expect({ ...(await v.validateDto(LenientDto, { other: 1 })) }).toStrictEqual({ count: 5 });
  expect(await errorsOf({ other: 1 })).toEqual([{ path: '', message: 'Unknown field: other' }]);
});

it('refuses a value that is nested too deeply to read', async () => {
  const letters = JSON.parse('['.repeat(100_000) + ']'.repeat(100_000));
  expect(await errorsOf({ letters })).toEqual([{ path: '', message: 'The request is nested too deeply.' }]);
});
