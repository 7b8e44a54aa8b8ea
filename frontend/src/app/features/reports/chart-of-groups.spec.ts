import { chartOfGroups } from './chart-of-groups';

const NAMES = { count: 'Kişi', rest: 'Diğer' };
const group = (count: number, ...labels: string[]) => ({ labels, count, filter: { all: [] } });

describe('a chart of groups', () => {
  it('fills in the combinations that nobody has', () => {
    const groups = [group(3, 'Mamak', 'Kadın'), group(2, 'Mamak', 'Erkek'), group(1, 'Sincan', 'Erkek')];
    expect(chartOfGroups(groups, ['district', 'gender'], NAMES)).toMatchObject({
      labels: ['Mamak', 'Sincan'],
      series: [
        { label: 'Kadın', values: [3, 0] },
        { label: 'Erkek', values: [2, 1] },
      ],
    });
  });

  it('joins the smallest parts without losing anybody', () => {
    const groups = Array.from({ length: 8 }, (_, index) => group(index + 1, 'Kadın', `İlçe ${index}`));
    const { series } = chartOfGroups(groups, ['gender', 'district'], NAMES);
    expect(series.map(({ values }) => values[0])).toEqual([8, 7, 6, 5, 4, 6]);
  });

  it('cuts a long list of names and says so, but never a scale', () => {
    const groups = Array.from({ length: 40 }, (_, index) => group(1, String(1950 + index)));
    expect(chartOfGroups(groups, ['neighbourhood'], NAMES)).toMatchObject({
      labels: { length: 25 },
      isCut: true,
    });
    expect(chartOfGroups(groups, ['birthYear'], NAMES)).toMatchObject({
      labels: { length: 40 },
      isCut: false,
    });
  });
});
