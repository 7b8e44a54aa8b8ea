import { AnswerPart } from '../../../api/models/answer-part';
import { ChatEvent } from '../../../api/models/chat-event';
import { ChatMessage } from '../../../api/models/chat-message';

/** The message once its answer has grown by an event. Earlier parts keep their identity, and are not drawn again. */
export function withEvent(message: ChatMessage, event: ChatEvent): ChatMessage {
  if (event.type === 'done') {
    const { messageId: id, status, source, creditsUsed, notice = null } = event;
    return { ...message, id, status, source, creditsUsed, notice };
  }
  const part: AnswerPart = event.type === 'token' ? { type: 'text', text: event.text } : event;
  const last = message.parts.at(-1);
  const continues = last?.type === part.type && 'text' in last && 'text' in part;
  const parts = continues
    ? [...message.parts.slice(0, -1), { ...last, text: last.text + part.text }]
    : [...message.parts, part];
  return { ...message, parts };
}
