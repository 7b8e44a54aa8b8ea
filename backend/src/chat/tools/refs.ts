import type { Part } from '../answers/answer.schemas.js';

/**
 * A ref is all that a model knows a resident by. It is a place in the conversation (message, tool call, row),
 * so it needs no table, means nothing elsewhere, and goes when its message is erased.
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

export function citizenIdAt(parts: readonly Part[], { call, row }: RefPlace): string | null | undefined {
  return parts.filter((part) => part.type === 'tool_result')[call]?.citizenIds?.[row];
}
