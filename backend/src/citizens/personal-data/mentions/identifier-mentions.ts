import { digitsPattern, RECORD_NUMBER_LABEL, textPattern } from './patterns.js';
import type { Span } from './span.js';

export interface Identifier {
  readonly type: 'id' | 'nationalId' | 'phone' | 'email' | 'externalId';
  readonly value: string;
  /** No other resident has it, and it is no stand-in. */
  readonly isOwn: boolean;
}

const DIALLING_PREFIX = String.raw`(?:(?:\+|00)?90[ .-]?)?(?:\(?0[ .-]?)?\(?`;
/** A date, an amount or a longer code goes on after a separator. */
const CODE_START = String.raw`(?<![\p{L}\p{N}]|[\p{L}\p{N}][/-]|\d[.,:])`;
const CODE_END = String.raw`(?![\p{L}\p{N}]|[/-][\p{L}\p{N}]|[.,:]\d)`;
const AFTER_LABEL = new RegExp(`${RECORD_NUMBER_LABEL}$`);
const BEFORE_CURRENCY = /^ ?(?:₺|tl\b|lira)/i;
/** Without a label, a shorter record number is not even an uncertain mention. */
const SHORTEST_UNLABELLED = 3;

/** Whether a record number is unlikely to stand in a text as a house number, a year or a postal code. */
export function isDistinctive(recordNumber: string): boolean {
  return /\d/.test(recordNumber) && recordNumber.length >= (/\p{L}/u.test(recordNumber) ? 5 : 6);
}

function patternOf({ type, value }: Identifier): string {
  const digits = value.replace(/\D/g, '');
  switch (type) {
    case 'id':
      return textPattern(value);
    case 'nationalId':
      return String.raw`(?<!\d)${digitsPattern(digits)}(?!\d)`;
    case 'phone':
      return String.raw`(?<!\d)(?:(?:\+|00)?${digitsPattern(digits)}|${DIALLING_PREFIX}${digitsPattern(digits.slice(-10))})(?!\d)`;
    case 'email':
      return String.raw`(?<![\p{L}\p{N}]|[\p{L}\p{N}][._%+-])${textPattern(value)}(?![\p{L}\p{N}]|[.-][\p{L}\p{N}])`;
    case 'externalId':
      return `(?:${CODE_START}|(?<=${RECORD_NUMBER_LABEL}))${textPattern(value)}${CODE_END}`;
  }
}

export function findIdentifier(text: string, identifier: Identifier): Span[] {
  const { type, value, isOwn } = identifier;
  return [...text.matchAll(new RegExp(patternOf(identifier), 'gu'))].flatMap(({ 0: written, index }) => {
    const end = index + written.length;
    // A bracket that closes after the number belongs to the sentence.
    const start = written.startsWith('(') && !written.includes(')') ? index + 1 : index;
    const span = { start, end, type: 'identifier', certain: isOwn } as const;
    if (type !== 'externalId' || AFTER_LABEL.test(text.slice(0, start))) return span;
    if (value.length < SHORTEST_UNLABELLED) return [];
    return { ...span, certain: isOwn && isDistinctive(value) && !BEFORE_CURRENCY.test(text.slice(end)) };
  });
}
