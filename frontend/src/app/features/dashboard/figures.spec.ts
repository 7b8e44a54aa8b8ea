import { ageBands, keyCounts, largestNeighbourhoods } from './figures';

const ACTIVE = { field: 'status', operator: 'is', value: 'active' };
const ages = [
  { values: [60, 'male'], count: 1 },
  { values: [65, null], count: 2 },
  { values: [90, 'male'], count: 4 },
  { values: [null, 'female'], count: 8 },
];
const population = (part: object = {}) => ({ total: 15, ages, ...part }) as any;

describe("the dashboard's figures", () => {
  it('counts people of unknown age by their gender, and the other way round', () => {
    expect(keyCounts(population()).map(({ count }) => count)).toEqual([15, 8, 5, 6]);
    expect(ageBands(population(), 'female').some(({ count }) => count > 0)).toBe(false);
  });

  it('leaves the oldest age band open', () => {
    expect(ageBands(population(), 'male').at(-1)).toEqual({
      label: '90+',
      count: 4,
      filter: {
        all: [
          ACTIVE,
          { field: 'gender', operator: 'is', value: 'male' },
          { field: 'age', operator: 'atLeast', value: 90 },
        ],
      },
    });
  });

  it('tells neighbourhoods of one name apart', () => {
    const neighbourhoods = [
      ['Mamak', 'Cumhuriyet'],
      ['Çankaya', 'Cumhuriyet'],
      ['Çankaya', 'Ayrancı'],
    ].map((labels) => ({ labels, count: 1, filter: { all: [] } }));
    expect(largestNeighbourhoods(population({ neighbourhoods })).map(({ label }) => label)).toEqual([
      'Cumhuriyet (Mamak)',
      'Cumhuriyet (Çankaya)',
      'Ayrancı',
    ]);
  });
});
