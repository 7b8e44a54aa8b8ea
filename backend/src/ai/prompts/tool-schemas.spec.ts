import { NO_USAGE } from '../providers/usage.js';
import { Placeholders } from '../redaction/placeholders.js';
import { loadPrompts, prepareCase } from './golden.js';
import { readTurn } from './read-reply.js';

const chat: any = (await loadPrompts()).find(({ id }) => id === 'chat');
const { draft } = await prepareCase(chat, 0, 'private');

it('gives every parameter of every tool a type, and uses no reference or bound', () => {
  const parameters = draft.tools.flatMap(({ schema }) => Object.entries(schema['properties'] as object));
  expect(parameters.filter(([, { type }]) => !type)).toEqual([]);
  expect(JSON.stringify(draft.tools)).not.toMatch(/\$ref|\$defs|maxLength|maxItems/);
});

it('spells the filter out once', () => {
  expect(JSON.stringify(draft.tools).split('"startsWith"')).toHaveLength(2);
});

it('keeps the first request of a conversation small', () => {
  expect(JSON.stringify(draft).length).toBeLessThan(16_000);
});

it('accepts a filter that comes as a JSON string, and leaves other strings alone', () => {
  const filter = { field: 'name', operator: 'is', value: '[NAME_1]' };
  const input = { filter: JSON.stringify(filter), number: '12', columns: '["phone"]' };
  const parts = [{ type: 'toolCall', id: '1', name: 'find_residents', input } as const];
  const turn = readTurn({ parts, stop: 'end', usage: NO_USAGE }, chat, new Placeholders({ NAME_1: 'A"li' }));
  expect(turn.toolCalls[0].input).toEqual({
    filter: { ...filter, value: 'A"li' },
    number: '12',
    columns: ['phone'],
  });
});
