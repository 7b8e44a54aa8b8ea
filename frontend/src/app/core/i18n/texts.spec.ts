import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { texts as english } from './texts.en';
import { texts as turkish } from './texts.tr';

const APP = join(__dirname, '../..');

function flatten(tree: object, prefix = ''): [string, string][] {
  return Object.entries(tree).flatMap(([name, value]) =>
    typeof value === 'string' ? [[prefix + name, value]] : flatten(value, `${prefix}${name}.`),
  );
}

const tr = new Map(flatten(turkish));
const en = new Map(flatten(english));
const placeholders = (text = '') => [...new Set(text.match(/(?<=\{\{\s*)\w+(?=\s*\}\})/g))].sort().join();

// A quoted dotted name under one of the texts' roots. One that ends in a dot or `${` is completed at run time.
const KEY = new RegExp(`(?<=['\`])(?:${Object.keys(turkish).join('|')})\\.[\\w.]*(?=['\`]|\\$\\{)`, 'g');
// Any literal that is passed to the pipe or to `locale.text`, whatever its root.
const ASKED = /(?<=')[\w.]+(?='\s*\|\s*transloco)|(?<=locale\.text\(\s*')[\w.]+(?=')/g;

function keysInCode() {
  return readdirSync(APP, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.spec)\.(ts|html)$/.test(file) && !file.startsWith('api'))
    .flatMap((file) => {
      const source = readFileSync(join(APP, file), 'utf8');
      const asked = (source.match(ASKED) ?? []).filter((key) => key.includes('.'));
      return [...(source.match(KEY) ?? []), ...asked].map((key) => ({ file, key }));
    });
}

describe('the texts', () => {
  it('have the same keys in Turkish and English', () => {
    expect([...tr.keys()].filter((key) => !en.has(key))).toEqual([]);
    expect([...en.keys()].filter((key) => !tr.has(key))).toEqual([]);
  });

  it('have no empty text, and the same placeholders in both languages', () => {
    expect([...tr, ...en].filter(([, text]) => text.trim() === '')).toEqual([]);
    expect([...tr.keys()].filter((key) => placeholders(tr.get(key)) !== placeholders(en.get(key)))).toEqual(
      [],
    );
  });

  it('include every feature', () => {
    const features = readdirSync(join(APP, 'features')).map((name) =>
      name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
    );
    expect(Object.keys(turkish)).toEqual(expect.arrayContaining(features));
  });

  it('have no key that the code does not use', () => {
    const used = keysInCode().map(({ key }) => key);
    const isUsed = (key: string) =>
      used.some((one) => key === one || (one.endsWith('.') && key.startsWith(one)));
    expect([...tr.keys()].filter((key) => !/^(gender|status)\./.test(key) && !isUsed(key))).toEqual([]);
  });

  it('define every key that the code uses', () => {
    const used = keysInCode();
    const defined = [...tr.keys()];
    const isDefined = (key: string) =>
      tr.has(key) || defined.some((one) => one.startsWith(key.endsWith('.') ? key : `${key}.`));
    expect(used.length).toBeGreaterThan(50);
    expect(used.filter(({ key }) => !isDefined(key))).toEqual([]);
  });
});
