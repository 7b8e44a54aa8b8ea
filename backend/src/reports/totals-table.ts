import type { Column, Row, Table } from '../platform/tables/table.js';
import type { QueryGroupDto, Summary } from '../query/index.js';

/** A wider cross table could not be read, so its groups stay one to a row. */
const MAX_CROSSED_COLUMNS = 1000;

type Layout = Omit<Table, 'name'>;

/** The totals of those rows or columns that have a group, in the server's order. */
function totalsShown({ groups }: Summary, totals: QueryGroupDto[], index: number): QueryGroupDto[] {
  const shown = new Set(groups.map(({ values }) => values[index]));
  return totals.filter(({ values }) => shown.has(values[0]));
}

function* crossedRows(summary: Summary, across: QueryGroupDto[], total: string): Generator<Row> {
  const { groups, totals } = summary;
  const cells = new Map(groups.map(({ values, measures }) => [JSON.stringify(values), measures]));
  const blank = totals.overall.map(() => null);
  for (const row of totalsShown(summary, totals.rows, 0)) {
    const figures = across.flatMap(
      ({ values }) => cells.get(JSON.stringify([...row.values, ...values])) ?? blank,
    );
    yield [row.labels[0], ...figures, ...row.measures];
  }
  yield [total, ...across.flatMap(({ measures }) => measures), ...totals.overall];
}

/**
 * Lays a summary out with its totals, which are named `total`. Two groupings become a cross table, with a column for
 * each measure of each of the second one's groups. `columns` are those of the groups as plain rows.
 */
export function withTotals(summary: Summary, columns: readonly Column[], total: string): Layout {
  const { totals, wordedRows } = summary;
  const groupings = columns.slice(0, -totals.overall.length);
  const measures = columns.slice(groupings.length);
  if (groupings.length === 0) return { columns, rows: wordedRows };

  const across = totalsShown(summary, totals.columns, 1);
  if (groupings.length === 1 || across.length * measures.length > MAX_CROSSED_COLUMNS) {
    const names = groupings.map((_, index) => (index === 0 ? total : null));
    return { columns, rows: [...wordedRows, [...names, ...totals.overall]] };
  }
  const figures = [...across.map(({ labels }) => labels[0]!), total].flatMap((name) =>
    measures.map((measure) => ({ ...measure, header: `${name} – ${measure.header}` })),
  );
  return {
    columns: [{ ...groupings[0]!, holdsDays: false }, ...figures],
    rows: crossedRows(summary, across, total),
  };
}
