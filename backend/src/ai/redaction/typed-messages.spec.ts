import { readFileSync } from 'node:fs';
import { fold } from '@kutuk/locale/text';
import { redact, registerOf } from '../../../test/support/redaction.js';

const casesIn = (file: string) =>
  readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

// The messages are fictional and model-labelled. All the residents of a file are in its register.
describe.each(['typed-to-a-model.jsonl', 'more-messages.jsonl'])('%s', (file) => {
  const cases = casesIn(file);
  const register = registerOf(
    cases.flatMap(({ resident }) => (resident ? [[resident.givenName, resident.familyName]] : [])),
  );

  it.each(cases)('$text', async ({ text, mustNotLeave = [], mustStay = [] }) => {
    const sent = await redact(text, 'private', undefined, register);
    const words = fold(sent.replace(/\[[A-Z]+_\d+\]/g, '#'));
    const leaked = mustNotLeave.filter((part) => words.includes(fold(part)));
    const lost = mustStay.filter((part) => !sent.includes(part));
    expect({ sent, leaked, lost }).toEqual({ sent, leaked: [], lost: [] });
  });
});
