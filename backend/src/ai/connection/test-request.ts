import type { ModelRequest, Provider } from '../providers/provider.js';

/** About 9,000 tokens, as in a long conversation. A server whose context is too small cuts or refuses it. */
const FILLER = 'This line only fills the context. '.repeat(1200);

/** A fixed text. It is streamed and declares a tool, because a server may be able to chat and still lack those. */
export function testRequest(provider: Provider, model: string): ModelRequest {
  return {
    model,
    maxTokens: 100,
    effort: 'low',
    system: ['This is a test of the connection.', ...(provider.name === 'openai-compatible' ? [FILLER] : [])],
    messages: [{ role: 'user', parts: [{ type: 'text', text: 'Say OK.' }] }],
    tools: [{ name: 'wait', description: 'Does nothing.', schema: { type: 'object', properties: {} } }],
    isStreamed: true,
  };
}
