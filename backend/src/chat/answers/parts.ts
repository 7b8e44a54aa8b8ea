import type { AnswerPart, ChatEvent } from './dto/chat-event.dto.js';

/** Turns an answer's events into its stored parts, by joining consecutive tokens and consecutive thinking. */
export function partsOf(events: readonly ChatEvent[]): AnswerPart[] {
  const parts: AnswerPart[] = [];
  for (const event of events) {
    if (event.type === 'done') continue;
    const part: AnswerPart = event.type === 'token' ? { type: 'text', text: event.text } : { ...event };
    const last = parts.at(-1);
    if (last?.type === part.type && 'text' in last && 'text' in part) last.text += part.text;
    else parts.push(part);
  }
  return parts;
}

export function textOf(parts: readonly AnswerPart[]): string {
  return parts.flatMap((part) => (part.type === 'text' ? part.text : [])).join('\n\n');
}
