export { AiModule } from './ai.module.js';
export { Dialogue, type HistoryEntry, type ToolResult } from './dialogue.js';
export { FALLBACK_TEXTS, type FallbackReason, fallbackReasonSchema, modelUnavailable } from './fallback.js';
export { type Answer, GatewayService } from './gateway.service.js';
export { MODEL_CALLED } from './metered-model-call.js';
export {
  defineDialoguePrompt,
  definePrompt,
  type GoldenCase,
  type ToolCall,
  type ToolSpec,
  type Turn,
} from './prompts/prompt.js';
export { type Content, onlyInFull, personal, sqlText, verbatim } from './redaction/content.js';
