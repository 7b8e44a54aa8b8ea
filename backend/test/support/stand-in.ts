import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import {
  asParsedBySchema,
  signatureOf,
  STAND_IN_KEY,
  thinksByDefault,
  thinksPastLimit,
} from './stand-in-checks.js';
import { CHAT_COMPLETIONS, MESSAGES, type Protocol, type Said } from './stand-in-protocols.js';

/** How the stand-in answers one request. */
export interface Step {
  /** A list is streamed piece by piece. */
  text?: string | string[];
  json?: unknown;
  thinking?: string;
  tools?: { name: string; input: unknown }[];
  stopReason?: 'end_turn' | 'tool_use' | 'max_tokens' | 'refusal';
  /** Answers with this error instead. */
  status?: number;
  /** The text of that error. */
  message?: string;
  retryAfter?: number | string;
  /** Nothing is sent before this settles. */
  until?: Promise<unknown>;
  /** A stream carries only pings until this settles. */
  pingsUntil?: Promise<unknown>;
  /** The context size of a server that silently cuts a longer request, as Ollama does. */
  contextTokens?: number;
  /** The pause before each piece of text but the first, or what to wait for there. */
  pause?: number | Promise<unknown>;
  /** What happens after the text, in place of a proper end. */
  then?: 'error' | 'drop' | 'hang';
}

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  raw: string;
  body: any;
  /** The text of the last user message, tool results included. */
  lastText: string;
  receivedAt: number;
  /** The product closed the connection before the reply's end. */
  aborted: boolean;
}

type Responder = (request: Received) => Step;

const PROTOCOLS: Record<string, Protocol> = {
  '/v1/messages': MESSAGES,
  '/v1/chat/completions': CHAT_COMPLETIONS,
};

function textOf(content: any): string {
  if (Array.isArray(content)) return content.map((block) => textOf(block.text ?? block.content)).join('\n');
  return content ?? '';
}

let toolCalls = 0;

const PING_MS = 20;
const CHARACTERS_PER_TOKEN = 4;

function saidIn(step: Step, protocol: Protocol, body: any): Said {
  const { text, json, tools = [], stopReason, contextTokens = Infinity } = step;
  const thought = {
    thinking: step.thinking ?? (thinksByDefault(body) ? '' : undefined),
    signature: signatureOf(body),
  };
  if (thinksPastLimit(body)) return { ...thought, pieces: [], tools: [], stopReason: 'max_tokens' };
  const isCut = JSON.stringify(body).length / CHARACTERS_PER_TOKEN > contextTokens;
  return {
    ...thought,
    tokensRead: isCut ? contextTokens : undefined,
    pieces: json === undefined ? [text ?? []].flat() : [JSON.stringify(json)],
    tools: tools.map(({ name, input }) => ({
      id: `toolu_${++toolCalls}`,
      name,
      input: protocol === CHAT_COMPLETIONS ? asParsedBySchema(body, name, input) : input,
    })),
    stopReason: stopReason ?? (tools.length > 0 ? 'tool_use' : 'end_turn'),
  };
}

async function answer(step: Step, protocol: Protocol, body: any, response: ServerResponse) {
  await step.until;
  const sendJson = (status: number, value: object, headers = {}) =>
    void response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(value));
  const status = step.status ?? (step.then === 'error' && !body.stream ? 500 : undefined);
  if (status) {
    const headers = step.retryAfter === undefined ? {} : { 'retry-after': String(step.retryAfter) };
    return sendJson(status, protocol.error(status, step.message ?? 'Scripted'), headers);
  }
  if (!body.stream && !step.then)
    return sendJson(200, protocol.whole(saidIn(step, protocol, body), body.model));
  const { opening, pieces, closing } = protocol.stream(saidIn(step, protocol, body), body.model);
  if (body.stream) {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(opening.join(''));
    if (step.pingsUntil) {
      const pings = setInterval(() => response.write(protocol.ping), PING_MS);
      await Promise.race([step.pingsUntil, once(response, 'close')]);
      clearInterval(pings);
    }
    for (const [index, piece] of pieces.entries()) {
      if (index > 0 && step.pause)
        await (typeof step.pause === 'number' ? setTimeout(step.pause) : step.pause);
      await new Promise((flushed) => response.write(piece, flushed));
    }
  }
  if (step.then === 'drop') response.socket?.end();
  else if (step.then !== 'hang') response.end(step.then === 'error' ? protocol.errorEvent : closing.join(''));
}

/** A scripted model on loopback. It speaks Anthropic's Messages protocol and OpenAI's Chat Completions. */
export async function startStandIn() {
  const requests: Received[] = [];
  const scripted: (Step | Responder)[] = [];
  const byDefault: Responder = () => ({ text: 'Tamam.' });
  let responder = byDefault;

  const server = createServer(async (request, response) => {
    const path = request.url!.split('?')[0];
    const raw = await text(request).catch(() => '');
    const protocol = PROTOCOLS[path];
    if (!protocol || !raw) return void response.writeHead(404).end();
    const body = JSON.parse(raw);
    const lastText = textOf(body.messages.at(-1).content);
    const received = {
      path,
      headers: request.headers,
      raw,
      body,
      lastText,
      receivedAt: Date.now(),
      aborted: false,
    };
    requests.push(received);
    response.on('close', () => (received.aborted = !response.writableEnded));
    const next = protocol.check(body, request.headers) ?? scripted.shift() ?? responder;
    await answer(typeof next === 'function' ? next(received) : next, protocol, body, response);
  });
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 1024 }), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    /** The settings that point the product here, for each protocol. */
    env: { ANTHROPIC_API_KEY: STAND_IN_KEY, ANTHROPIC_BASE_URL: url },
    openAiEnv: { OPENAI_BASE_URL: `${url}/v1`, OPENAI_API_KEY: STAND_IN_KEY, AI_MODEL: 'own-model' },
    requests,
    /** Every byte of every body so far. */
    received: () => requests.map(({ raw }) => raw).join('\n'),
    /** Answers the next requests, one step each. */
    script: (...steps: (Step | Responder)[]) => void scripted.push(...steps),
    /** Answers every request for which no step is scripted. */
    respond: (next: Responder) => void (responder = next),
    reset() {
      requests.length = scripted.length = 0;
      responder = byDefault;
    },
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

export type StandIn = Awaited<ReturnType<typeof startStandIn>>;

/** A promise for `until` or `pause`, and what settles it. */
export function gate() {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}
