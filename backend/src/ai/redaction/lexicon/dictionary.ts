import { setImmediate } from 'node:timers/promises';
import { fold } from '@kutuk/locale/text';

/** Indexing pauses after this many entries, a few milliseconds' work, so that requests are served meanwhile. */
const ENTRIES_PER_SLICE = 4000;

export interface Entry {
  readonly spelling: string;
  /** The affixes that the entry takes. */
  readonly flags: readonly string[];
}

/** A word as it is made from an entry. */
export interface Form extends Entry {
  readonly suffix: string;
}

interface Affix {
  readonly flag: string;
  /** What the affix removes from the stem, such as the y of "city" in "cities". */
  readonly strips: string;
  readonly adds: string;
}

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return hash >>> 0;
}

/**
 * A Hunspell dictionary that is searched by folded words, which Hunspell itself cannot do: "cocuklarin" finds
 * "çocukların". It reads the part of the format that our two dictionaries need, one prefix and one suffix a word.
 */
export class Dictionary {
  private readonly prefixes: Affix[] = [];
  private readonly suffixes = new Map<string, Affix[]>();
  private readonly flagSeparator: string;
  /** An open-addressed hash table of where each entry starts. A `Map` of the entries would take ten times the memory. */
  private readonly starts: Uint32Array;

  private constructor(
    rules: string,
    private readonly entries: string,
  ) {
    this.flagSeparator = /^FLAG num/m.test(rules) ? ',' : '';
    this.starts = new Uint32Array(2 * parseInt(entries) + 1);
    for (const [, kind, flag = '', strips = '', adds = ''] of rules.matchAll(
      /^([PS])FX (\S+) +(\S+) +(\S+) +\S/gm,
    )) {
      const affix = { flag, strips: strips === '0' ? '' : strips, adds: adds.replace("'", '') };
      const key = fold(affix.adds);
      if (kind === 'P') this.prefixes.push(affix);
      else this.suffixes.set(key, [...(this.suffixes.get(key) ?? []), affix]);
    }
  }

  static async load({ aff, dic }: { aff: Uint8Array; dic: Uint8Array }): Promise<Dictionary> {
    const decoder = new TextDecoder();
    const dictionary = new Dictionary(decoder.decode(aff), decoder.decode(dic));
    const { entries, starts } = dictionary;
    let count = 0;
    // The first line holds the number of entries.
    for (const { index, 1: spelling = '' } of entries.matchAll(/\n([^/\r\n]+)/g)) {
      let slot = hashOf(fold(spelling)) % starts.length;
      while (starts[slot]) slot = (slot + 1) % starts.length;
      starts[slot] = index + 1;
      if (++count % ENTRIES_PER_SLICE === 0) await setImmediate();
    }
    return dictionary;
  }

  entriesOf(folded: string): Entry[] {
    const { entries, starts } = this;
    const found: Entry[] = [];
    for (let slot = hashOf(folded) % starts.length; starts[slot]; slot = (slot + 1) % starts.length) {
      const end = entries.indexOf('\n', starts[slot]);
      const [spelling = '', flags] = entries
        .slice(starts[slot], end < 0 ? undefined : end)
        .trimEnd()
        .split('/');
      if (fold(spelling) === folded) found.push({ spelling, flags: flags?.split(this.flagSeparator) ?? [] });
    }
    return found;
  }

  isSuffix(folded: string): boolean {
    return this.suffixes.has(folded);
  }

  /** Every correct spelling that folds to this word. That of a proper name starts with a capital. */
  *formsOf(folded: string): Generator<Form> {
    yield* this.withSuffix(folded);
    for (const { flag, adds } of this.prefixes.filter((prefix) => folded.startsWith(prefix.adds))) {
      for (const { spelling, ...form } of this.withSuffix(folded.slice(adds.length)))
        if (form.flags.includes(flag) && spelling === spelling.toLowerCase())
          yield { ...form, spelling: adds + spelling };
    }
  }

  private *withSuffix(folded: string): Generator<Form> {
    for (const entry of this.entriesOf(folded)) yield { ...entry, suffix: '' };
    for (let length = folded.length - 1; length > 0; length--) {
      for (const { flag, strips, adds } of this.suffixes.get(folded.slice(length)) ?? []) {
        for (const { spelling, flags } of this.entriesOf(folded.slice(0, length) + strips))
          if (flags.includes(flag)) yield { spelling: spelling.slice(0, length) + adds, flags, suffix: adds };
      }
    }
  }
}
