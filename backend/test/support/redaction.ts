import { foldedWords } from '@kutuk/locale/text';
import { loadLexicon } from '../../src/ai/redaction/lexicon/lexicon.js';
import { Placeholders } from '../../src/ai/redaction/placeholders.js';
import { Redactor } from '../../src/ai/redaction/redactor.js';
import type { Register } from '../../src/ai/redaction/register.js';

/** A register in memory. Each resident is a given name and a family name. */
export function registerOf(residents: string[][], ownFields: any[] = []): Register {
  const people = residents.map((names) => names.map(foldedWords));
  const holds = (person: string[][], word: string) => person.flat().includes(word);
  return {
    names: async (words) =>
      words
        .filter((word) => people.some((person) => holds(person, word)))
        .map((word) => ({ word, isGiven: people.some(([given]) => given.includes(word)) })),
    fullNames: async (pairs) =>
      pairs.filter((pair) => people.some((person) => pair.every((word) => holds(person, word)))),
    ownFields: async () => ownFields,
  };
}

const RESIDENTS = registerOf([
  ['Zerduşa', 'Kıvrakoğlu'],
  ['Yasin', "O'Neil"],
  ['Mehmet', 'Erkek'],
]);

export async function redact(
  content,
  mode = 'private',
  placeholders = new Placeholders(),
  register = RESIDENTS,
) {
  const redactor = new Redactor(mode as any, placeholders, await loadLexicon());
  await redactor.learn(content, register);
  return redactor.redact(content) as any;
}

/** The text with `<…>` around what is hidden. */
export async function marked(text: string, mode = 'private', register = RESIDENTS) {
  const placeholders = new Placeholders();
  return placeholders.restore(await redact(text, mode, placeholders, register), (value) => `<${value}>`);
}
