export { MODEL_CALLED } from './ai.events.js';
export { FALLBACK_TEXTS } from './ai.messages.js';
export { AiModule } from './ai.module.js';
export { Dialogue, type HistoryEntry, type ToolResult } from './dialogue.js';
export { FALLBACK_REASONS, type FallbackReason, modelUnavailable } from './fallback.js';
export { type Answer, GatewayService } from './gateway.service.js';
export {
  defineDialoguePrompt,
  definePrompt,
  type GoldenCase,
  type ToolCall,
  type ToolSpec,
  type Turn,
} from './prompts/prompt.js';
export { SENSITIVE_WORD } from './redaction/lexicon/sensitive-words.js';
export { asksForNoteWithoutText } from './redaction/find-notes.js';
export { type Content, heading, onlyInFull, personal, sqlText, verbatim } from './redaction/content.js';
export { testConfiguredModels } from './connection/test-configured-models.js';
