export interface Usage {
  /** The input tokens that were neither read from the cache nor written to it. */
  input: number;
  cacheRead: number;
  cacheWrite: number;
  output: number;
}

export const NO_USAGE: Readonly<Usage> = { input: 0, cacheRead: 0, cacheWrite: 0, output: 0 };

/** A rough figure for the mix of English, Turkish and JSON in a request. */
export const CHARACTERS_PER_TOKEN = 3.5;

export const inputTokensOf = ({ input, cacheRead, cacheWrite }: Usage): number =>
  input + cacheRead + cacheWrite;

export function addUsage(a: Usage, b: Usage): Usage {
  return {
    input: a.input + b.input,
    cacheRead: a.cacheRead + b.cacheRead,
    cacheWrite: a.cacheWrite + b.cacheWrite,
    output: a.output + b.output,
  };
}

/** Follows one attempt, because a stream that breaks is paid for although its last figures never arrive. */
export class UsageMeter {
  private reported?: Usage;
  private written = 0;

  constructor(private readonly body: object) {}

  report(usage: Usage): void {
    this.reported = usage;
  }

  count(output: string): void {
    this.written += output.length;
  }

  /** What the provider has reported, with an estimate from the texts' lengths for the rest. */
  get soFar(): Usage {
    if (!this.reported && this.written === 0) return NO_USAGE;
    const tokensIn = (characters: number): number => Math.ceil(characters / CHARACTERS_PER_TOKEN);
    const usage = this.reported ?? { ...NO_USAGE, input: tokensIn(JSON.stringify(this.body).length) };
    return { ...usage, output: Math.max(usage.output, tokensIn(this.written)) };
  }
}
