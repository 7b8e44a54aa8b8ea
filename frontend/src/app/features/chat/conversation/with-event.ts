import { AnswerPart } from '../../../api/models/answer-part';
import { ChatEvent } from '../../../api/models/chat-event';
import { ChatMessage } from '../../../api/models/chat-message';

/**
 * Returns the message with one more event applied. Earlier parts keep their identity,
 * so they are not rendered again.
 */
export function withEvent(message: ChatMessage, event: ChatEvent): ChatMessage {
  if (event.type === 'done') {
    const { messageId: id, status, source, creditsUsed, notice = null, sentText = null } = event;
    return { ...message, id, status, source, creditsUsed, notice, sentText };
  }
  const part: AnswerPart = event.type === 'token' ? { type: 'text', text: event.text } : event;
  const last = message.parts.at(-1);
  const extendsLastPart = last?.type === part.type && 'text' in last && 'text' in part;
  const parts = extendsLastPart
    ? [...message.parts.slice(0, -1), { ...last, text: last.text + part.text }]
    : [...message.parts, part];
  return { ...message, parts };
}
