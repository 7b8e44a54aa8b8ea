import { LONGEST_COMPARED } from '@kutuk/locale/edit-distance';
import { hashText } from './hashing.js';
import { letterSet } from './similarity.js';

/** Gives each distinct value a small number, so that records are rows of integers. 0 is "unknown". */
export class Dictionary {
  /** Each value with its words run together, so that Ayşe Nur equals Ayşenur. */
  readonly texts: string[] = [''];
  /** Unlike its number, a value's hash is the same in every dictionary. */
  readonly hashes: number[] = [0];
  readonly letters: number[] = [0];
  /** The words of the values that have been seen with more than one. */
  readonly words: (readonly number[] | undefined)[] = [undefined];
  private readonly ids = new Map<string, number>([['', 0]]);

  idOf(value: string): number {
    const text = value.length > LONGEST_COMPARED ? value.slice(0, LONGEST_COMPARED) : value;
    let id = this.ids.get(text);
    if (id === undefined) {
      id = this.texts.length;
      this.ids.set(text, id);
      this.texts.push(text);
      this.hashes.push(hashText(text));
      this.letters.push(letterSet(text));
      this.words.push(undefined);
    }
    return id;
  }

  idOfWords(words: readonly string[]): number {
    const id = this.idOf(words.join(''));
    if (words.length > 1) this.words[id] ??= words.slice(0, 8).map((word) => this.idOf(word));
    return id;
  }

  firstWord(id: number): number {
    return this.words[id]?.[0] ?? id;
  }

  lastWord(id: number): number {
    return this.words[id]?.at(-1) ?? id;
  }
}
