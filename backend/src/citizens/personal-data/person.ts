import { fold, foldedWords } from '@kutuk/locale/text';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { CitizenValues } from '../../catalogue/index.js';

/** A word starts after a non-letter, or after an escaped line break or tab in JSON text. */
const WORD_START = String.raw`(^|[^a-z0-9]|\\[nt])`;
const WORD_END = '($|[^a-z0-9])';
/** Below this length a word must stand alone; from it on, it may carry a Turkish suffix. */
const SUFFIXABLE_LENGTH = 5;

function literal(text: string): string {
  return fold(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** People type numbers in groups, as in 0532 111 22 33. */
function identifierPattern(text: string): string {
  return /^\d+$/.test(text) ? [...text].join('[ .,()-]{0,2}') : literal(text);
}

function wordPattern(word: string): string {
  // `foldedWords` drops apostrophes, so O'Neil must be found from "oneil".
  const letters = [...word].map(literal).join(`['’]?`);
  return WORD_START + letters + (word.length < SUFFIXABLE_LENGTH ? WORD_END : '');
}

/** Someone whose data is being gathered or erased: their records, and how to tell text that is about them. */
export class Person {
  /** Text is about the person when it matches every pattern of any one trace. */
  private readonly traces: string[][];

  constructor(
    /** The record, and all that were merged into it. */
    readonly ids: readonly string[],
    /** Every set of values that those records have had. */
    readonly versions: readonly CitizenValues[],
    /** Folded words of the name that are rare, and that no other resident has. */
    readonly ownWords: readonly string[],
    /** The imports that created or changed the records. */
    readonly importIds: readonly string[],
  ) {
    const identifiers = versions.flatMap(({ nationalId, phone, email }) => [
      nationalId,
      phone?.slice(-10),
      email,
    ]);
    const fullNames = versions
      .filter(({ givenName, familyName }) => givenName && familyName)
      .flatMap(({ givenName, familyName }) =>
        foldedWords(givenName ?? '').map((given) => [given, ...foldedWords(familyName ?? '').slice(-1)]),
      );
    const traces = [
      ...[...ids, ...identifiers].flatMap((text) =>
        text && text.length >= 7 ? [[identifierPattern(text)]] : [],
      ),
      ...ownWords.filter((word) => word.length >= SUFFIXABLE_LENGTH).map((word) => [wordPattern(word)]),
      ...fullNames.filter((words) => words.length === 2).map((words) => words.map(wordPattern)),
    ];
    this.traces = [...new Map(traces.map((trace) => [trace.join('\n'), trace])).values()];
  }

  /** Errs towards yes: a namesake's mention counts too. */
  isMentionedIn(text: string): boolean {
    const folded = fold(text);
    return this.traces.some((patterns) => patterns.every((pattern) => new RegExp(pattern).test(folded)));
  }

  /** `isMentionedIn` as an SQL condition on a text or JSON expression. */
  mentionSql(expression: string, sql: SqlParameters): string {
    const traces = this.traces.map((patterns) => `folded ~ ALL(${sql.add(patterns)})`);
    // OFFSET keeps the planner from folding the text again for each trace.
    return `EXISTS (SELECT FROM (SELECT fold((${expression})::text) AS folded OFFSET 0) f WHERE ${traces.join(' OR ')})`;
  }
}
