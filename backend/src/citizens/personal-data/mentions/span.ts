/** A stretch of a text that may speak of the person. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** `word` is one word of the name alone, and `identifier` an id, a number or an e-mail address. */
  readonly type: 'name' | 'word' | 'identifier';
  /** It can mean nobody else. */
  readonly certain: boolean;
}

/** Keeps the earlier of two spans that overlap, and returns the rest in the order of the text. */
export function withoutOverlaps(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    if (!kept.some(({ start, end }) => span.start < end && start < span.end)) kept.push(span);
  }
  return kept.sort((a, b) => a.start - b.start);
}
