import { inputTokensOf, type Usage } from './usage.js';

/** In US dollars for a million tokens. */
interface Price {
  readonly input: number;
  readonly output: number;
  /** A tenth of the input's price, unless it is given. */
  readonly cacheRead?: number;
}

/** As published at https://platform.claude.com/docs/en/about-claude/pricing. The first row that fits counts. */
const LIST_PRICES: readonly (Price & { model: RegExp; aboveTokens?: number })[] = [
  { model: /^claude-haiku-5-5/, aboveTokens: 100_000, input: 0.5, output: 2.5 },
  { model: /^claude-haiku-5-5/, input: 0.1, output: 0.5 },
  { model: /^claude-sonnet-5-5/, input: 2, output: 10, cacheRead: 0.1 },
  { model: /^claude-opus-5-5/, input: 4, output: 20, cacheRead: 0.2 },
  { model: /^claude-fable-5-2/, input: 8, output: 40, cacheRead: 0.2 },
  { model: /^claude-fable-5-1/, input: 10, output: 50, cacheRead: 0.25 },
  { model: /^claude-fable-5$/, input: 10, output: 50 },
  { model: /^claude-sonnet-5$/, input: 2, output: 10 },
  { model: /^claude-opus-(?:5$|4-[5-8])/, input: 5, output: 25 },
  { model: /^claude-sonnet-4-[56]/, input: 3, output: 15 },
  { model: /^claude-haiku-4-5/, input: 1, output: 5 },
];
const CACHE_READ_SHARE = 0.1;
const CACHE_WRITE_SHARE = 1.25;

/** The list prices, and those of the setting `AI_PRICES`, which take precedence. */
export class Prices {
  private readonly configured = new Map<string, Price>();

  constructor(setting?: string) {
    for (const entry of setting?.split(',') ?? []) {
      const [model = '', figures = ''] = entry.split('=');
      const [input = 0, output = 0, cacheRead] = figures.split('/').map(Number);
      this.configured.set(model.trim(), { input, output, cacheRead });
    }
  }

  /** An estimate in US dollars, or null for a model whose price is not known. */
  costOf(model: string, usage: Usage): number | null {
    const price =
      this.configured.get(model) ??
      LIST_PRICES.find((row) => row.model.test(model) && inputTokensOf(usage) > (row.aboveTokens ?? -1));
    if (!price) return null;
    const { input, output, cacheRead = input * CACHE_READ_SHARE } = price;
    const inputCost = (usage.input + usage.cacheWrite * CACHE_WRITE_SHARE) * input;
    return (inputCost + usage.cacheRead * cacheRead + usage.output * output) / 1_000_000;
  }
}
