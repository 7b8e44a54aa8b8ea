import { wellFormed } from './text.js';

const MAX_REMEMBERED = 5000;

/** Caches a function's results, because places and genders repeat a few spellings a million times. */
export function memoize<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const remembered = known.get(text);
    if (remembered !== undefined || known.has(text)) return remembered as Value;
    if (known.size >= MAX_REMEMBERED) known.clear();
    // A copy, since a slice would keep the whole piece of the file that it was cut from in memory.
    const copy = JSON.parse(JSON.stringify(wellFormed(text))) as string;
    const value = compute(copy);
    known.set(copy, value);
    return value;
  };
}
