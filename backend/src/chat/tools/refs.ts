import type { AnswerPart } from '../answers/dto/chat-event.dto.js';

/**
 * A model refers to a resident by a ref instead of an id. A ref is a place in the conversation (message, tool call,
 * row), so it needs no table, means nothing elsewhere, and stops working when its message is erased.
 * This special ref means the record that is open on the user's screen.
 */
export const OPEN_RECORD_REF = 'open';

export interface RefPlace {
  readonly position: number;
  readonly call: number;
  readonly row: number;
}

export function formatRef({ position, call, row }: RefPlace): string {
  return `r${position}_${call + 1}_${row + 1}`;
}

export function parseRef(ref: string): RefPlace | undefined {
  const [, position, call, row] = /^r(\d{1,6})_(\d{1,3})_(\d{1,3})$/i.exec(ref.trim()) ?? [];
  return position ? { position: Number(position), call: Number(call) - 1, row: Number(row) - 1 } : undefined;
}

export function citizenIdAt(
  parts: readonly AnswerPart[],
  { call, row }: RefPlace,
): string | null | undefined {
  return parts.filter((part) => part.type === 'tool_result')[call]?.citizenIds?.[row];
}
