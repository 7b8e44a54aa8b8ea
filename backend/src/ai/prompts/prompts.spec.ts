import { AnthropicProvider } from '../providers/anthropic.js';
import { fingerprintOf, loadPrompts, prepareCase } from './golden.js';

const prompts = await loadPrompts();
const provider = new AnthropicProvider('unused', 'http://127.0.0.1');

describe.each(prompts.map((prompt) => [prompt.id, prompt] as const))('the prompt %s', (_, prompt) => {
  it('is what its version says: after a change, raise `version` and add the new fingerprint to `lock`', async () => {
    expect({ [prompt.version]: prompt.lock[prompt.version] }).toEqual({
      [prompt.version]: await fingerprintOf(prompt),
    });
  });

  it('keeps the fingerprint of every version', () => {
    const versions = Array.from({ length: prompt.version }, (_, index) => String(index + 1));
    expect(Object.keys(prompt.lock)).toEqual(versions);
  });

  it.each(['private', 'full'] as const)('makes a request of each golden case in %s mode', async (mode) => {
    expect(prompt.golden.length).toBeGreaterThan(0);
    for (const index of prompt.golden.keys()) {
      const { draft } = await prepareCase(prompt, index, mode);
      const { body } = provider.prepare({ ...draft, model: 'any' }) as any;
      expect(body.messages).toHaveLength(1);
      // Structured output takes no recursive schema, and zod writes references for those.
      expect(JSON.stringify(body.output_config ?? {})).not.toMatch(
        /"\$ref":"#"|"\$ref":"#\/\$defs\/(__schema|Filter)/,
      );
    }
  });
});
