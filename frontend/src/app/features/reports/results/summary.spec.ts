import { chartOfGroups } from './chart-of-groups';
import { Summary } from './summary';
import { tableOfGroups } from './table-of-groups';

const OPTIONS = { measure: 0, isScale: false, rest: 'Diğer' };
const WORDS = { total: 'Toplam', measure: 'Hesaplama', share: 'Oran', language: 'tr' } as const;

const group = (count: number, ...labels: string[]) => ({
  values: labels,
  labels,
  count,
  measures: [count],
  filter: { field: 'group', operator: 'is' as const, value: labels },
});

function summaryOf(groups: ReturnType<typeof group>[], fn: any = 'count'): Summary {
  const sum = (some: typeof groups) => some.reduce((total, { count }) => total + count, 0);
  const totalsBy = (index: number) =>
    [...new Set(groups.map(({ labels }) => labels[index]!))].map((label) =>
      group(sum(groups.filter(({ labels }) => labels[index] === label)), label),
    );
  return {
    definition: { filter: { all: [] } } as any,
    groupingHeaders: ['İlçe', 'Cinsiyet'].slice(0, groups[0]!.labels.length),
    measures: [{ fn, header: 'Kişi', isNumber: true }],
    groups,
    totals: { overall: [sum(groups)], rows: totalsBy(0), columns: totalsBy(1) },
    total: sum(groups),
    isCut: false,
    overlaps: [false, false],
  };
}

const CROSSED = [group(3, 'Mamak', 'Kadın'), group(2, 'Mamak', 'Erkek'), group(1, 'Sincan', 'Erkek')];
const CUT = { ...summaryOf(CROSSED), groups: [CROSSED[0]!, CROSSED[2]!], isCut: true };

describe('a table of groups', () => {
  const textsOf = (summary: Summary) =>
    tableOfGroups(summary, WORDS).lines.map(({ cells }) => cells.map(({ text }) => text).join(' '));

  it('crosses two groupings', () => {
    expect(textsOf(summaryOf(CROSSED))).toEqual(['3 2 5', '— 1 1', '3 3 6']);
  });

  it('keeps the whole totals where a limit has left groups out', () => {
    expect(textsOf(CUT)).toEqual(['3 … 5', '… 1 1', '3 3 6']);
  });

  it('lists groups that would make a huge and empty cross table', () => {
    const groups = Array.from({ length: 100 }, (_, index) => group(1, `Ad ${index}`, `Soyad ${index}`));
    expect(tableOfGroups(summaryOf(groups), WORDS).cellHeaders).toEqual(['Kişi', 'Oran']);
  });
});

describe('a chart of groups', () => {
  it('leaves out the combinations that nobody has', () => {
    expect(chartOfGroups(summaryOf(CROSSED), OPTIONS)).toMatchObject({
      labels: ['Mamak', 'Sincan'],
      series: [
        { label: 'Kadın', values: [3, null] },
        { label: 'Erkek', values: [2, 1] },
      ],
    });
  });

  it('stacks only parts that add up to the whole', () => {
    const isStacked = (summary: Summary) => chartOfGroups(summary, OPTIONS).isStacked;
    expect(isStacked(summaryOf(CROSSED, 'sum'))).toBe(true);
    expect(isStacked(summaryOf(CROSSED, 'mean'))).toBe(false);
    expect(isStacked({ ...summaryOf(CROSSED), overlaps: [false, true] })).toBe(false);
    expect(isStacked(summaryOf([group(-1, 'Mamak', 'Kadın')], 'sum'))).toBe(false);
  });

  it('leaves out a stack that a limit has cut short, and says so', () => {
    expect(chartOfGroups(CUT, OPTIONS)).toMatchObject({ labels: ['Sincan'], isCut: true });
  });

  it('joins the smallest parts without losing anybody', () => {
    const groups = Array.from({ length: 8 }, (_, index) => group(index + 1, 'Kadın', `İlçe ${index}`));
    const { series } = chartOfGroups(summaryOf(groups), OPTIONS);
    expect(series.map(({ values }) => values[0])).toEqual([8, 7, 6, 5, 4, 6]);
  });

  it('cuts a long list of names and says so, but never a scale', () => {
    const summary = summaryOf(Array.from({ length: 40 }, (_, index) => group(1, String(1950 + index))));
    expect(chartOfGroups(summary, OPTIONS)).toMatchObject({ labels: { length: 25 }, isCut: true });
    expect(chartOfGroups(summary, { ...OPTIONS, isScale: true })).toMatchObject({
      labels: { length: 40 },
      isCut: false,
    });
  });
});
