import { createHash } from 'node:crypto';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { wellFormed } from '@kutuk/locale/text';
import type { Passage, Person, Span } from '../../citizens/index.js';

const CONTEXT_LENGTH = 60;

/** One place in someone else's text that may speak of the person. */
export interface Mention {
  /** It covers the text, so an id from before an edit matches nothing. */
  readonly id: string;
  readonly passage: Passage;
  readonly span: Span;
  readonly certain: boolean;
}

function idOf({ kind, rowId, field, text }: Passage, { start, end }: Span): string {
  // Audit details never change, and are removed as a whole.
  const place = kind === 'audit' ? [] : [field, text, start, end];
  return createHash('sha256')
    .update(JSON.stringify([kind, rowId, ...place]))
    .digest('hex')
    .slice(0, 32);
}

export function mentionsIn(passages: readonly Passage[], person: Person): Mention[] {
  const mentions = new Map<string, Mention>();
  for (const passage of passages) {
    for (const span of person.findIn(passage.text)) {
      if (passage.ignoresLoneWords && span.type === 'word') continue;
      const mention = {
        id: idOf(passage, span),
        passage,
        span,
        certain: span.certain && !passage.mayBeTheirs,
      };
      // An indivisible row is shown by its first certain mention, or else by its first.
      const key = passage.isIndivisible ? passage.rowId : mention.id;
      const known = mentions.get(key);
      if (!known || (mention.certain && !known.certain)) mentions.set(key, mention);
    }
  }
  return [...mentions.values()];
}

/** The mention among the words around it. Identity numbers are masked before the text is cut. */
export function excerptOf({ passage: { text }, span }: Mention): {
  excerpt: string;
  highlight: { start: number; end: number };
} {
  const [before, after] = [maskNumbers(text.slice(0, span.start)), maskNumbers(text.slice(span.end))];
  const lead = before.length > CONTEXT_LENGTH ? `…${before.slice(-CONTEXT_LENGTH)}` : before;
  const tail = after.length > CONTEXT_LENGTH ? `${after.slice(0, CONTEXT_LENGTH)}…` : after;
  const mention = maskNumbers(text.slice(span.start, span.end));
  return {
    excerpt: wellFormed(lead + mention + tail),
    highlight: { start: lead.length, end: lead.length + mention.length },
  };
}
