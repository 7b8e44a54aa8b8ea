import type { Usage } from './provider.js';

/** In US dollars for a million tokens, from https://platform.claude.com/docs/en/about-claude/pricing. */
const PRICES: readonly { model: RegExp; input: number; output: number }[] = [
  { model: /^claude-haiku-4-5/, input: 1, output: 5 },
  { model: /^claude-sonnet-4-[56]/, input: 3, output: 15 },
  { model: /^claude-opus-4-[5-8]/, input: 5, output: 25 },
];
const CACHE_READ_SHARE = 0.1;
const CACHE_WRITE_SHARE = 1.25;

/** An estimate in US dollars, or null for a model whose price is not known. */
export function costOf(model: string, { input, cacheRead, cacheWrite, output }: Usage): number | null {
  const price = PRICES.find((known) => known.model.test(model));
  if (!price) return null;
  const inputTokens = input + cacheRead * CACHE_READ_SHARE + cacheWrite * CACHE_WRITE_SHARE;
  return (inputTokens * price.input + output * price.output) / 1_000_000;
}
