import { type Span, withoutOverlaps } from './span.js';

export const STRUCK = '█████';

/** Blacks out the spans, and keeps every other character. A name gets one mark for each word. */
export function strikeOut(text: string, spans: readonly Span[]): string {
  return withoutOverlaps(spans).reduceRight((struck, { start, end, type }) => {
    const marks = type === 'name' ? text.slice(start, end).replace(/[^\s,]+/g, STRUCK) : STRUCK;
    return struck.slice(0, start) + marks + struck.slice(end);
  }, text);
}
