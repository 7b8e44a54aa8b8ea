import { editDistance } from '@kutuk/locale/edit-distance';
import fc from 'fast-check';
import { CodePool } from './code-pool.js';

const code = fc.stringMatching(/^[12ş]{1,7}$/);

describe('a pool of codes', () => {
  it('gives equal texts one number, and gives each text back', () => {
    const pool = new CodePool();
    const texts = Array.from({ length: 3000 }, (_, n) => `ş${n % 1000}`);
    const ids = texts.map((text) => pool.idOf(text));
    expect(new Set(ids).size).toBe(1000);
    expect(ids.map((id) => pool.text(id))).toEqual(texts);
  });

  it('counts slips as the edit distance does', () => {
    const pool = new CodePool();
    fc.assert(
      fc.property(code, code, fc.integer({ min: 1, max: 2 }), (a, b, limit) => {
        expect(pool.slips(pool.idOf(a), pool.idOf(b), limit)).toBe(editDistance(a, b, limit));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
