import { foldedWords } from '@kutuk/locale/text';
import type { CitizenValues } from '../../catalogue/index.js';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import { findIdentifier, type Identifier, isDistinctive } from './mentions/identifier-mentions.js';
import { findNames, type Name } from './mentions/name-mentions.js';
import {
  digitsPattern,
  RECORD_NUMBER_LABEL,
  standalonePattern,
  textPattern,
  wordsPattern,
} from './mentions/patterns.js';
import { type Span, withoutOverlaps } from './mentions/span.js';

/** A common first name may stand in thousands of texts, so a search returns only so many of those. */
const MOST_WEAK_ROWS = 100;
const SHORTEST_NUMBER = 7;
const SHORTEST_RARE_WORD = 5;

type Named = Pick<CitizenValues, 'givenName' | 'familyName'>;

/** How the person compares with the rest of the register, the bin included. */
export interface Distinctions {
  /** Folded words of the name that are rare, and that no other resident has. */
  readonly rareWords: readonly string[];
  /** Other residents' names that equal or contain the person's. */
  readonly similarNames: readonly Named[];
  /** The person's numbers, phones and e-mails that someone else has too, or that are stand-ins. */
  readonly sharedValues: ReadonlySet<string>;
}

export function distinctNames(records: readonly Named[]): Name[] {
  const names = records.map(({ givenName, familyName }) => ({
    given: foldedWords(givenName ?? ''),
    family: foldedWords(familyName ?? ''),
  }));
  return [...new Map(names.map((name) => [JSON.stringify(name), name])).values()];
}

function searchPatternOf({ type, value }: Identifier): string {
  if (type === 'nationalId') return digitsPattern(value.replace(/\D/g, ''));
  if (type === 'phone') return digitsPattern(value.replace(/\D/g, '').slice(-10));
  if (type !== 'externalId') return textPattern(value);
  if (isDistinctive(value)) return standalonePattern(textPattern(value));
  const label = `(?:${RECORD_NUMBER_LABEL}|"(?:externalId|external_id|q)": ?")`;
  return standalonePattern(label + textPattern(value));
}

/** Someone whose data is being gathered or erased: their records, and how to find them in a text. */
export class Person {
  private readonly names: Name[];
  private readonly otherNames: Name[];
  private readonly identifiers: Identifier[];

  constructor(
    /** The records, and all that were merged into them. */
    readonly ids: readonly string[],
    /** Every set of values that those records have had. */
    readonly versions: readonly CitizenValues[],
    private readonly distinctions: Distinctions,
  ) {
    this.names = distinctNames(versions);
    this.otherNames = distinctNames(distinctions.similarNames);
    const values = (['nationalId', 'phone', 'email', 'externalId'] as const).flatMap((type) =>
      [...new Set(versions.flatMap((version) => version[type] ?? []))]
        .filter(
          (value) =>
            type === 'email' || type === 'externalId' || value.replace(/\D/g, '').length >= SHORTEST_NUMBER,
        )
        .map((value) => ({ type, value, isOwn: !distinctions.sharedValues.has(value) })),
    );
    this.identifiers = [...ids.map((value) => ({ type: 'id' as const, value, isOwn: true })), ...values];
  }

  /** Every place in the text that may speak of the person, each marked as certain or not. */
  findIn(text: string): Span[] {
    return withoutOverlaps([
      ...this.identifiers.flatMap((identifier) => findIdentifier(text, identifier)),
      ...findNames(text, this.names, this.otherNames),
    ]);
  }

  /**
   * An SQL condition on a text or JSON expression: it holds an identifier, a rare word of the name, or both a given
   * and a family name anywhere. That is true of every certain mention and of many others, so only short-lived
   * texts may be removed on it.
   */
  mentionSql(expression: string, sql: SqlParameters): string {
    const rareWords = this.distinctions.rareWords.filter((word) => word.length >= SHORTEST_RARE_WORD);
    const alone = [
      ...this.identifiers.map(searchPatternOf),
      ...(rareWords.length > 0 ? [wordsPattern(rareWords)] : []),
    ];
    const named = this.names.filter(({ given, family }) => given.length > 0 && family.length > 0);
    const traces = [
      [alone.join('|')],
      ...named.map(({ given, family }) => [family, given].map(wordsPattern)),
    ];
    return `(${traces.map((patterns) => `(${expression})::text ~ ALL(${sql.add(patterns)})`).join(' OR ')})`;
  }

  /**
   * A statement for the rows that are worth reading with `findIn`: all that `mentionSql` finds, and the oldest of
   * those with a single word of the name. `select` must end in a condition, and have the row's id as its first column.
   */
  candidatesSql(select: string, expression: string, sql: SqlParameters, mayBeWeak = 'true'): string {
    const isMentioned = this.mentionSql(expression, sql);
    const words = this.names
      .flatMap(({ given, family }) => [...given, ...family])
      .filter((word) => word.length > 1);
    const weak = [
      ...(words.length > 0 ? [wordsPattern([...new Set(words)])] : []),
      ...this.identifiers
        .filter(({ type, value }) => type === 'externalId' && value.length > 2)
        .map(({ value }) => standalonePattern(textPattern(value))),
    ];
    return `(${select} AND ${isMentioned}) UNION ALL (
      ${select} AND ${mayBeWeak} AND (${expression})::text ~ ANY(${sql.add(weak)}) AND NOT ${isMentioned}
      ORDER BY 1 LIMIT ${MOST_WEAK_ROWS})`;
  }
}
