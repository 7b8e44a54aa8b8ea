import { foldedWords } from '@kutuk/locale/text';
import type { OwnField } from '../../catalogue/index.js';
import type { Lexicon } from './lexicon/lexicon.js';
import { isRegisterWord } from './lexicon/register-words.js';
import type { Register, WordPair } from './register.js';
import type { Word } from './words.js';

/** What a redactor has learnt of the tenant's names and fields. It asks the register only what its texts need. */
export class TenantWords {
  readonly names = new Map<string, { isGiven: boolean }>();
  /** The labels of the tenant's own fields, each as its words. */
  readonly labels: string[][] = [];
  /** The words of those labels. Choices are left out, because they may be people's names. */
  readonly vocabulary = new Set<string>();
  /** The words of sensitive fields' labels and choices. */
  readonly sensitive = new Set<string>();
  private readonly fullNames = new Set<string>();
  private readonly asked = new Set<string>();
  private hasFields = false;

  constructor(private readonly lexicon: Lexicon) {}

  isFullName(first: Word, second: Word): boolean {
    return (
      this.fullNames.size > 0 && this.pairsOf(first, second).some((pair) => this.fullNames.has(pair.join()))
    );
  }

  async learn(texts: readonly (readonly Word[])[], register: Register): Promise<void> {
    const words = texts.flat().filter(({ folded }) => !/^\d+$/.test(folded));
    const stems = words
      .flatMap(({ readings }) => readings.map(({ stem }) => stem))
      .filter((stem) => this.isNew(stem));
    if (stems.length > 0)
      for (const { word, isGiven } of await register.names(stems)) this.names.set(word, { isGiven });

    const pairs = texts
      .flatMap((text) => text.slice(1).flatMap((second, index) => this.pairsOf(text[index]!, second)))
      .filter((pair) => this.isNew(pair.join()));
    if (pairs.length > 0) for (const pair of await register.fullNames(pairs)) this.fullNames.add(pair.join());

    const mayBeLabel = ({ head, readings }: Word): boolean =>
      !readings.some(({ stem }) => isRegisterWord(stem)) || !this.lexicon.isWord(head);
    if (this.hasFields || !words.some(mayBeLabel)) return;
    this.hasFields = true;
    for (const field of await register.ownFields()) this.addField(field);
  }

  private isNew(question: string): boolean {
    return !this.asked.has(question) && Boolean(this.asked.add(question));
  }

  /** The ways to read two neighbours as two registered names. Only the second may have a suffix. */
  private pairsOf(first: Word, second: Word): WordPair[] {
    if (!this.names.has(first.folded) || !/^[\s,_-]{1,3}$/.test(second.gap)) return [];
    const stems = second.readings.map(({ stem }) => stem);
    return stems
      .filter((stem) => stem !== first.folded && this.names.has(stem))
      .map((stem) => [first.folded, stem]);
  }

  private addField({ label, choices, sensitive }: OwnField): void {
    const labelWords = foldedWords(label);
    const choiceWords = choices.flatMap((choice) => foldedWords(choice.label));
    this.labels.push(labelWords);
    for (const word of labelWords) this.vocabulary.add(word);
    if (!sensitive) return;
    for (const word of [...labelWords, ...choiceWords]) if (!isRegisterWord(word)) this.sensitive.add(word);
  }
}
