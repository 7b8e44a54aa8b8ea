// npm run eval -- [--mode full] [prompt ...]
import 'reflect-metadata';
import { Command, Option } from 'commander';
import { readSettings } from '../../platform/config/settings.js';
import { Refusal } from '../../platform/refusal.js';
import { loadPrompts } from '../prompts/golden.js';
import { chooseModels } from '../prompts/prompt-registry.service.js';
import { ModelClient } from '../providers/model-client.js';
import type { SendingMode } from '../redaction/redactor.js';
import { type CaseResult, evaluate, summarise } from './evaluate.js';

const print = (line: string): void => void process.stdout.write(`${line}\n`);

/** Returns whether every case passed. */
async function run(ids: string[], mode: SendingMode): Promise<boolean> {
  const settings = readSettings(process.env);
  const client = await ModelClient.create(settings);
  if (!client.provider)
    throw new Refusal(
      'No model is configured, so nothing was measured. Set ANTHROPIC_API_KEY or OPENAI_BASE_URL.',
    );
  const prompts = await loadPrompts();
  const models = chooseModels(settings);
  const unknown = ids.find((id) => !models.has(id));
  if (unknown)
    throw new Refusal(`There is no prompt ${unknown}. There are: ${[...models.keys()].join(', ')}.`);

  const all: CaseResult[] = [];
  for (const prompt of prompts.filter(({ id }) => ids.length === 0 || ids.includes(id))) {
    const model = models.get(prompt.id)!;
    const results = await evaluate(client, prompt, model, mode);
    print(`${prompt.id} v${prompt.version} on ${model}: ${summarise(results)}`);
    for (const { name, outcome } of results) if (outcome !== 'passed') print(`  ${outcome}: ${name}`);
    all.push(...results);
  }
  print(`In all, in ${mode} mode: ${summarise(all)}`);
  return all.every(({ outcome }) => outcome === 'passed');
}

const command = new Command('npm run eval --')
  .description('Run the prompts’ golden cases against the configured model. This costs money.')
  .argument('[prompts...]', 'ids of the prompts to run; all by default')
  .addOption(
    new Option('--mode <mode>', 'what the model may see').choices(['private', 'full']).default('private'),
  )
  .parse();

try {
  process.exitCode = (await run(command.args, command.opts<{ mode: SendingMode }>().mode)) ? 0 : 1;
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 2;
}
