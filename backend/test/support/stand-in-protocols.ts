import type { IncomingHttpHeaders } from 'node:http';
import { checkChatCompletions, checkMessages, type Refusal } from './stand-in-checks.js';

/** A reply, before it is put into either protocol's format. */
export interface Said {
  thinking?: string;
  signature: string;
  /** The input tokens to report, where the request was cut to fit a context. */
  tokensRead?: number;
  pieces: string[];
  tools: { id: string; name: string; input: unknown }[];
  stopReason: string;
}

const STAND_IN_USAGE = { input: 100, cached: 20, output: 10 };

export interface Protocol {
  whole(said: Said, model: string): object;
  /** The events of a stream, and those that close it. */
  stream(said: Said, model: string): { opening: string[]; pieces: string[]; closing: string[] };
  check(body: any, headers: IncomingHttpHeaders): Refusal | undefined;
  error(status: number, message: string): object;
  ping: string;
  errorEvent: string;
}

const halves = (text: string) => [text.slice(0, text.length >> 1), text.slice(text.length >> 1)];

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  404: 'not_found_error',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

const named = (type: string, data: object = {}) =>
  `event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`;
const start = (index: number, block: object) => named('content_block_start', { index, content_block: block });
const delta = (index: number, change: object) => named('content_block_delta', { index, delta: change });
const stop = (index: number) => named('content_block_stop', { index });

function message(model: string, content: object[], stopReason: string | null) {
  const { input, cached, output } = STAND_IN_USAGE;
  return {
    id: 'msg_stand_in',
    type: 'message',
    role: 'assistant',
    model,
    content,
    stop_reason: stopReason,
    stop_sequence: null,
    usage: { input_tokens: input, cache_read_input_tokens: cached, output_tokens: stopReason ? output : 1 },
  };
}

export const MESSAGES: Protocol = {
  check: checkMessages,
  ping: named('ping'),
  whole: ({ thinking, signature, pieces, tools, stopReason }, model) =>
    message(
      model,
      [
        ...(thinking === undefined ? [] : [{ type: 'thinking', thinking, signature }]),
        { type: 'text', text: pieces.join('') },
        ...tools.map((tool) => ({ type: 'tool_use', ...tool })),
      ],
      stopReason,
    ),
  stream({ thinking, signature, pieces, tools, stopReason }, model) {
    const textIndex = thinking === undefined ? 0 : 1;
    const hasText = pieces.length > 0;
    return {
      opening: [
        named('message_start', { message: message(model, [], null) }),
        named('ping'),
        ...(thinking !== undefined
          ? [
              start(0, { type: 'thinking', thinking: '', signature: '' }),
              ...(thinking ? [delta(0, { type: 'thinking_delta', thinking })] : []),
              delta(0, { type: 'signature_delta', signature }),
              stop(0),
            ]
          : []),
        ...(hasText ? [start(textIndex, { type: 'text', text: '' })] : []),
      ],
      pieces: pieces.map((text) => delta(textIndex, { type: 'text_delta', text })),
      closing: [
        ...(hasText ? [stop(textIndex)] : []),
        ...tools.flatMap(({ id, name, input }, position) => {
          const index = textIndex + Number(hasText) + position;
          const json = halves(JSON.stringify(input));
          return [
            start(index, { type: 'tool_use', id, name, input: {} }),
            ...json.map((half) => delta(index, { type: 'input_json_delta', partial_json: half })),
            stop(index),
          ];
        }),
        named('message_delta', {
          delta: { stop_reason: stopReason },
          usage: { output_tokens: STAND_IN_USAGE.output },
        }),
        named('message_stop'),
      ],
    };
  },
  error: (status, message) => ({
    type: 'error',
    error: { type: ERROR_TYPES[status] ?? 'api_error', message },
  }),
  errorEvent: named('error', { error: { type: 'overloaded_error', message: 'Scripted' } }),
};

const FINISH_REASONS: Record<string, string> = {
  end_turn: 'stop',
  tool_use: 'tool_calls',
  max_tokens: 'length',
  refusal: 'content_filter',
};

const usageOf = (tokensRead = STAND_IN_USAGE.input + STAND_IN_USAGE.cached) => ({
  prompt_tokens: tokensRead,
  prompt_tokens_details: { cached_tokens: STAND_IN_USAGE.cached },
  completion_tokens: STAND_IN_USAGE.output,
});
const data = (value: object) => `data: ${JSON.stringify(value)}\n\n`;
const chunk = (change: object, finish: string | null = null) =>
  data({ choices: [{ index: 0, delta: change, finish_reason: finish }] });

export const CHAT_COMPLETIONS: Protocol = {
  check: checkChatCompletions,
  ping: ': ping\n\n',
  whole({ pieces, tools, stopReason, tokensRead }, model) {
    const calls = tools.map(({ id, name, input }) => ({
      id,
      function: { name, arguments: JSON.stringify(input) },
    }));
    const said = { role: 'assistant', content: pieces.join(''), tool_calls: calls };
    return {
      model,
      choices: [{ index: 0, message: said, finish_reason: FINISH_REASONS[stopReason] }],
      usage: usageOf(tokensRead),
    };
  },
  stream: ({ thinking, pieces, tools, stopReason, tokensRead }) => ({
    opening: [
      chunk({ role: 'assistant', content: '' }),
      ...(thinking ? [chunk({ reasoning_content: thinking })] : []),
    ],
    pieces: pieces.map((content) => chunk({ content })),
    closing: [
      ...tools.flatMap(({ id, name, input }, index) => [
        chunk({ tool_calls: [{ index, id, type: 'function', function: { name, arguments: '' } }] }),
        ...halves(JSON.stringify(input)).map((half) =>
          chunk({ tool_calls: [{ index, function: { arguments: half } }] }),
        ),
      ]),
      chunk({}, FINISH_REASONS[stopReason]),
      data({ choices: [], usage: usageOf(tokensRead) }),
      'data: [DONE]\n\n',
    ],
  }),
  error: (status, message) => ({ error: { message, code: status } }),
  errorEvent: data({ error: { message: 'Scripted' } }),
};
