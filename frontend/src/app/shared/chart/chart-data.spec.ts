import { paletteOf } from './chart-data';

const GENDERS = ['Erkek', 'Kadın'];
const named = (...labels: string[]) => labels.map((label) => ({ label, values: [] }));

describe('a chart’s colours', () => {
  it('follow the gender, whether it is a series or a bar, and in any order', () => {
    const pyramid = paletteOf(named('Erkek', 'Kadın'), ['0–4'], GENDERS);
    const stacks = paletteOf(named('Kadın', 'Bilinmiyor', 'Erkek'), ['Mamak'], GENDERS);
    const bars = paletteOf(named('Kişi'), ['Kadın', 'Erkek'], GENDERS);
    expect([stacks(2), stacks(0)]).toEqual([pyramid(0), pyramid(1)]);
    expect([bars(0, 1), bars(0, 0)]).toEqual([pyramid(0), pyramid(1)]);
    expect(new Set([0, 1, 2].map((series) => stacks(series))).size).toBe(3);
  });

  it('go in turn where only one name among many happens to be a gender', () => {
    const palette = paletteOf(named('Kadın', 'Genç', 'Yaşlı'), ['Mamak'], GENDERS);
    expect([0, 1, 2].map((series) => palette(series))).toEqual([0, 1, 2].map((n) => `var(--series-${n})`));
  });
});
