// Fails if the built backend's OpenAPI document breaks a program that was written against a release.
import 'reflect-metadata';
import { readdirSync, readFileSync } from 'node:fs';
import { describeApi } from '../dist/commands/describe-api.js';
import { findBreaks } from './api-compatibility/find-breaks.js';

const releases = new URL('../releases/', import.meta.url);

// The document is compared as it is served, without the undefined values that it holds in memory.
const current = JSON.parse(JSON.stringify(await describeApi()));

for (const release of readdirSync(releases)) {
  const released = JSON.parse(readFileSync(new URL(`${release}/openapi.json`, releases), 'utf8'));
  const breaks = findBreaks(released, current);
  if (breaks.length === 0) continue;
  console.error(`The API breaks programs that were written against ${release}:\n${breaks.join('\n')}`);
  process.exitCode = 1;
}
