import type { PlaceholderKind } from './placeholders.js';

/** A range of text to hide. A span with no kind protects its range from being hidden. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly kind: PlaceholderKind | null;
}

export function spansOf(text: string, pattern: RegExp, kind: Span['kind']): Span[] {
  return Array.from(text.matchAll(pattern), ({ index, 0: match }) => ({
    start: index,
    end: index + match.length,
    kind,
  }));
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

/** The spans in the order of the text. Of two that overlap, the one listed first stays. */
export function withoutOverlaps(spans: readonly Span[], textLength: number): Span[] {
  const taken = new Uint8Array(textLength);
  return spans
    .filter(({ start, end }) => !taken.subarray(start, end).includes(1) && taken.fill(1, start, end))
    .sort((a, b) => a.start - b.start);
}
