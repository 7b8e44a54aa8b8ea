import { readRequest } from './transcript';

const EXPECTED = [
  { role: 'system', text: 'Yardım et.' },
  { role: 'user', text: '[NAME_1] kim?' },
  { role: 'assistant', text: 'find {\n  "n": 1\n}' },
  { role: 'tool', text: '{\n  "rowCount": 2\n}' },
];

it('reads a request of the Messages protocol', () => {
  const body = {
    system: [{ type: 'text', text: 'Yardım et.' }],
    messages: [
      { role: 'user', content: [{ type: 'text', text: '[NAME_1] kim?' }] },
      { role: 'assistant', content: [{ type: 'tool_use', name: 'find', input: { n: 1 } }] },
      { role: 'user', content: [{ type: 'tool_result', content: '{"rowCount":2}' }] },
    ],
  };
  expect(readRequest(JSON.stringify(body))).toEqual(EXPECTED);
});

it('reads a request of the Chat Completions protocol', () => {
  const messages = [
    { role: 'system', content: 'Yardım et.' },
    { role: 'user', content: '[NAME_1] kim?' },
    { role: 'assistant', content: '', tool_calls: [{ function: { name: 'find', arguments: '{"n":1}' } }] },
    { role: 'tool', content: '{"rowCount":2}' },
  ];
  expect(readRequest(JSON.stringify({ messages }))).toEqual(EXPECTED);
});
