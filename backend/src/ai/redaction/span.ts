import type { PlaceholderKind } from './placeholders.js';

/** A range of text to hide. A span with no kind protects its range from being hidden. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly kind: PlaceholderKind | null;
}

const TAKEN = '\uffff';
const FREE_PIECE = /[\p{Alphabetic}\p{N}](?:[^\uffff]*[\p{Alphabetic}\p{N}\p{M}])?/gu;

/** The pattern must be global, and must not match an empty text. */
export function spansOf(text: string, pattern: RegExp, kind: Span['kind']): Span[] {
  // `matchAll` copies the pattern at each call, which for a short text costs more than the search.
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    spans.push({ start: match.index, end: pattern.lastIndex, kind });
  return spans;
}

/** The text with a filler in place of the spans, so that patterns pass over them and positions stay the same. */
export function blankOut(text: string, spans: readonly Span[]): string {
  return spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + TAKEN.repeat(end - start) + rest.slice(end),
    text,
  );
}

/** Where the value stands in the text as whole words. */
export function* occurrences(
  text: string,
  { kind, value }: { kind: PlaceholderKind; value: string },
): Generator<Span> {
  for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + 1)) {
    const end = start + value.length;
    if (!/[\p{L}\p{N}]/u.test(text.charAt(start - 1) + text.charAt(end))) yield { start, end, kind };
  }
}

/** The spans in the order of the text. Where two overlap, the one listed first stays whole, and the other keeps its rest. */
export function withoutOverlaps(spans: readonly Span[], text: string): Span[] {
  let free = text;
  const kept: Span[] = [];
  for (const { start, end, kind } of spans) {
    const rest = free.slice(start, end);
    const pieces = rest.includes(TAKEN)
      ? spansOf(rest, FREE_PIECE, kind)
      : [{ start: 0, end: rest.length, kind }];
    kept.push(...pieces.map((piece) => ({ start: start + piece.start, end: start + piece.end, kind })));
    free = blankOut(free, [{ start, end, kind }]);
  }
  return kept.sort((a, b) => a.start - b.start);
}
