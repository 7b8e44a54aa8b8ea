import { createHash } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import type { ModelReply } from '../providers/provider.js';
import { loadLexicon } from '../redaction/lexicon/lexicon.js';
import { Placeholders } from '../redaction/placeholders.js';
import { Redactor, type SendingMode } from '../redaction/redactor.js';
import { EMPTY_REGISTER } from '../redaction/register.js';
import { composeDialogue, composeMessage, composeQuestion, type DraftRequest } from './compose.js';
import { type AnyPrompt, declaredPrompts } from './prompt.js';
import { readOutput, readTurn } from './read-reply.js';

/** A golden case, made ready to be sent as the gateway would send it for a tenant with no residents. */
export interface PreparedCase {
  readonly name: string;
  readonly draft: DraftRequest;
  /** Throws a `ModelError` where the gateway would not use the reply. */
  accepts(reply: ModelReply): boolean;
}

/** Imports every prompt of the product, without starting the application. */
export async function loadPrompts(): Promise<AnyPrompt[]> {
  const root = new URL('../../', import.meta.url);
  const files = (await readdir(root, { recursive: true })).filter((file) => /\.prompt\.[jt]s$/.test(file));
  for (const file of files.sort()) await import(new URL(file, root).href);
  return [...declaredPrompts().values()];
}

export async function prepareCase(
  prompt: AnyPrompt,
  index: number,
  mode: SendingMode,
): Promise<PreparedCase> {
  const placeholders = new Placeholders();
  const redactor = new Redactor(mode, placeholders, await loadLexicon());
  const content = prompt.render(prompt.golden[index]!.input);
  await redactor.learn(content, EMPTY_REGISTER);
  if ('output' in prompt) {
    const golden = prompt.golden[index]!;
    return {
      name: golden.name,
      draft: composeQuestion(prompt, content, redactor),
      accepts: (reply) => golden.accepts(readOutput(prompt, golden.input, reply, placeholders)),
    };
  }
  const golden = prompt.golden[index]!;
  const question = composeMessage({ role: 'user', content: golden.question }, prompt.tools, redactor);
  return {
    name: golden.name,
    draft: composeDialogue(prompt, redactor.redactToText(content), [question], prompt.tools),
    accepts: (reply) => golden.accepts(readTurn(reply, prompt, placeholders)),
  };
}

/** Changes with the system text, the schemas, the tools, and the wording around the first golden input. */
export async function fingerprintOf(prompt: AnyPrompt): Promise<string> {
  const { draft } = await prepareCase(prompt, 0, 'full');
  const { system, messages, outputSchema, tools } = draft;
  return createHash('sha256')
    .update(JSON.stringify([system, messages, outputSchema, tools]))
    .digest('hex')
    .slice(0, 12);
}
