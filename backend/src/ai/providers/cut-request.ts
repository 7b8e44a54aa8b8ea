import { CHARACTERS_PER_TOKEN } from './usage.js';

const SMALLEST_CONTEXT = 2048;
/** A server keeps a few tokens of its context for itself. */
const TOLERANCE = 2;
/** No tokenizer packs a request of ours as densely as this. */
const MOST_CHARACTERS_PER_TOKEN = 6;

/**
 * Ollama cuts a request that is too long for its context, and answers as if nothing had happened. The only sign is
 * the number of tokens that it read: a context size, which is a power of two, or far too few for the text.
 */
export function wasCut(characters: number, tokensRead: number): boolean {
  if (tokensRead < SMALLEST_CONTEXT - TOLERANCE) return false;
  const fillsContext = Math.abs(2 ** Math.round(Math.log2(tokensRead)) - tokensRead) <= TOLERANCE;
  return characters / tokensRead > (fillsContext ? CHARACTERS_PER_TOKEN : MOST_CHARACTERS_PER_TOKEN);
}
