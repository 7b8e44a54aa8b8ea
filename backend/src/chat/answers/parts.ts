import type { ChatEvent, Part } from './answer.schemas.js';

/** An answer as it is kept: its events, with each run of tokens or of thinking joined. */
export function partsOf(events: readonly ChatEvent[]): Part[] {
  const parts: Part[] = [];
  for (const event of events) {
    if (event.type === 'done') continue;
    const part: Part = event.type === 'token' ? { type: 'text', text: event.text } : { ...event };
    const last = parts.at(-1);
    if (last?.type === part.type && 'text' in last && 'text' in part) last.text += part.text;
    else parts.push(part);
  }
  return parts;
}

export function textOf(parts: readonly Part[]): string {
  return parts.flatMap((part) => (part.type === 'text' ? part.text : [])).join('\n\n');
}
