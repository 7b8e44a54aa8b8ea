#!/usr/bin/env node
import 'reflect-metadata';
import { Command } from 'commander';
import { serve } from './commands/serve.js';
import { Refusal } from './platform/refusal.js';
import { VERSION } from './platform/version.js';

const program = new Command('kutuk').description('A resident register for municipalities.').version(VERSION);

program
  .command('start')
  .description('Run the console, the API and the workers in one process.')
  .action(() => serve({ api: true, worker: true }));
program
  .command('api')
  .description('Run the console and the API, and leave jobs to `kutuk worker`.')
  .action(() => serve({ api: true, worker: false }));
program
  .command('worker')
  .description('Run jobs. The port serves health and metrics only.')
  .action(() => serve({ api: false, worker: true }));

try {
  await program.parseAsync();
  process.exit(0);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  process.stderr.write(`kutuk: ${error.message}\n`);
  process.exit(1);
}
