import { prepareCase } from '../prompts/golden.js';
import type { AnyPrompt } from '../prompts/prompt.js';
import type { ModelClient } from '../providers/model-client.js';
import { ModelError } from '../providers/model-error.js';
import { inputTokensOf, NO_USAGE, type Usage } from '../providers/usage.js';
import type { SendingMode } from '../redaction/redactor.js';

export interface CaseResult {
  readonly name: string;
  /** `passed`, `wrong`, or the code of the error. */
  readonly outcome: string;
  readonly usage: Usage;
  readonly costUsd: number | null;
}

/** Runs a prompt's golden cases, one at a time, through the same redaction, client and checks as the gateway. */
export async function evaluate(
  client: ModelClient,
  prompt: AnyPrompt,
  model: string,
  mode: SendingMode,
): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for (const index of prompt.golden.keys()) {
    const prepared = await prepareCase(prompt, index, mode);
    let outcome: string;
    let usage = NO_USAGE;
    try {
      const reply = await client.send(client.provider!.prepare({ ...prepared.draft, model }));
      usage = reply.usage;
      outcome = prepared.accepts(reply) ? 'passed' : 'wrong';
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      outcome = error.code;
      usage = error.usage ?? usage;
    }
    results.push({ name: prepared.name, outcome, usage, costUsd: client.prices.costOf(model, usage) });
  }
  return results;
}

/** Accuracy, tokens and cost in one line. */
export function summarise(results: readonly CaseResult[]): string {
  const sum = (of: (result: CaseResult) => number): number =>
    results.reduce((total, result) => total + of(result), 0);
  const passed = sum(({ outcome }) => Number(outcome === 'passed'));
  const input = sum(({ usage }) => inputTokensOf(usage));
  const isPriced = results.every(({ costUsd }) => costUsd !== null);
  return [
    `${passed} of ${results.length} right (${Math.round((100 * passed) / results.length)}%)`,
    `${input} tokens in and ${sum(({ usage }) => usage.output)} out`,
    isPriced ? `$${sum(({ costUsd }) => costUsd ?? 0).toFixed(5)}` : 'price unknown',
  ].join(', ');
}
