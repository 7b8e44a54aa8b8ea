import type { Day } from '@kutuk/locale/calendar';
import type { Catalogue } from '../../catalogue/index.js';
import type { LocalWords } from './lexicon.js';
import { asTag, TAG_CODES } from './tags.js';
import type { Term } from './term.js';

export interface Setting {
  readonly today: Day;
  readonly catalogue: Catalogue;
  readonly local: LocalWords;
  /** In a follow-up, the fields of the question before it. */
  readonly earlierFields: readonly string[];
}

export interface Match extends Setting {
  readonly terms: Term[];
  readonly first: Term;
  readonly last: Term;
  readonly before: Term | undefined;
  readonly after: Term | undefined;
  readonly sentence: readonly Term[];
  /** The terms of a named group, which may stand in a lookaround. */
  readonly group: (name: string) => Term[];
}

/** Returns what replaces the matched terms, or undefined to leave them as they are. */
type Rewrite = (match: Match) => Term | Term[] | undefined;

export interface Rule {
  readonly pattern: RegExp;
  readonly rewrite: Rewrite;
}

function compileAtom(atom: string): string {
  const demands = [...atom.matchAll(/([.!]?)(\w+)/g)].map(
    ([, sign, tag]) => `(?${sign === '!' ? '!' : '='}[^\\]]*${TAG_CODES[asTag(tag!)]})`,
  );
  return `(?:\\[${demands.join('')}[^\\]]*\\])`;
}

/**
 * A pattern is a regular expression that matches terms instead of characters. `place` is a term with that tag,
 * `place.locative` has both tags, and `place!vague` has the first but not the second.
 */
export function rule(pattern: string, rewrite: Rewrite): Rule {
  const source = pattern.replace(
    /\(\?<\w+>|\s+|([a-z]+(?:[.!][a-z]+)*)/gi,
    (text: string, atom: string | undefined) => (atom ? compileAtom(atom) : text.trim()),
  );
  return { pattern: new RegExp(source, 'dy'), rewrite };
}

export const drop: Rewrite = () => [];

/** The terms as the text that patterns read, and the offset at which each starts. */
function encode(terms: readonly Term[]): { text: string; offsets: number[] } {
  let text = '';
  const offsets = [0];
  for (const { tags } of terms) {
    text += '[';
    for (const tag of tags) text += TAG_CODES[tag];
    text += ']';
    offsets.push(text.length);
  }
  return { text, offsets };
}

/** Applies each rule in turn, from left to right. A rule may use its own result if that is shorter. */
export function applyRules(rules: readonly Rule[], terms: readonly Term[], setting: Setting): Term[] {
  let sentence = [...terms];
  let { text, offsets } = encode(sentence);
  const between = ([start, end]: [number, number]): Term[] =>
    sentence.slice(offsets.indexOf(start), offsets.indexOf(end));

  for (const { pattern, rewrite } of rules) {
    for (let index = 0; index < sentence.length; index++) {
      pattern.lastIndex = offsets[index]!;
      const spans = pattern.exec(text)?.indices;
      if (!spans) continue;
      const matched = between(spans[0]!);
      if (matched.length === 0) continue;
      const rewritten = rewrite({
        ...setting,
        sentence,
        terms: matched,
        first: matched[0]!,
        last: matched.at(-1)!,
        before: sentence[index - 1],
        after: sentence[index + matched.length],
        group: (name) => between(spans.groups?.[name] ?? [0, 0]),
      });
      if (!rewritten) continue;
      const replacement = [rewritten].flat();
      sentence = sentence.toSpliced(index, matched.length, ...replacement);
      ({ text, offsets } = encode(sentence));
      index += replacement.length < matched.length ? -1 : replacement.length - 1;
    }
  }
  return sentence;
}
