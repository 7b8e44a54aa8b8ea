import { ANOMALY_TYPES, type AnomalyType, type Severity, SEVERITY_OF } from '../rules/anomaly-types.js';
import { bitOf, typesIn } from '../rules/rules-sql.js';

/** How many records have exactly these anomalies. A negative number takes records away from another group. */
export interface Group {
  bits: number;
  records: number;
  unreadableCells: number;
}

export interface Quality {
  /** Open anomalies: one for each record, and for `unreadable_value` one for each cell. */
  counts: Record<AnomalyType, number>;
  /** The records that have an open anomaly of the type. */
  recordsByType: Record<AnomalyType, number>;
  records: number;
  /** The records that have any open anomaly. */
  affected: number;
  /** From 0 to 100; null for an empty register. */
  score: number | null;
}

/** What a record loses of its 100 points for its most severe anomaly. */
const PENALTIES: Readonly<Record<Severity, number>> = { high: 100, medium: 50, low: 20 };

const noCounts = (): Record<AnomalyType, number> =>
  Object.fromEntries(ANOMALY_TYPES.map((type) => [type, 0])) as Record<AnomalyType, number>;

/** Records that have the same anomalies and dismissals of the same `types`. */
export interface DismissedGroup extends Group {
  types: AnomalyType[];
}

/** The groups that take dismissed anomalies out of the counts, and the number of dismissals of each type. */
export function applyDismissals(groups: readonly DismissedGroup[]): {
  adjustments: Group[];
  dismissed: Record<AnomalyType, number>;
} {
  const dismissed = noCounts();
  const adjustments = groups.flatMap(({ bits, types, records, unreadableCells }) => {
    const valid = typesIn(bits).filter((type) => types.includes(type));
    for (const type of valid) dismissed[type] += records;
    return [
      { bits, records: -records, unreadableCells: -unreadableCells },
      { bits: valid.reduce((open, type) => open - bitOf(type), bits), records, unreadableCells },
    ];
  });
  return { adjustments, dismissed };
}

export function summarise(groups: readonly Group[]): Quality {
  const recordsByType = noCounts();
  let [records, affected, unreadableCells, penalty] = [0, 0, 0, 0];
  for (const group of groups) {
    const types = typesIn(group.bits);
    for (const type of types) recordsByType[type] += group.records;
    records += group.records;
    if (types.length > 0) affected += group.records;
    if (types.includes('unreadable_value')) unreadableCells += group.unreadableCells;
    penalty += group.records * Math.max(0, ...types.map((type) => PENALTIES[SEVERITY_OF[type]]));
  }
  // Rounded down, so that only a register without any anomaly shows 100.
  const score = records > 0 ? Math.floor(((100 * records - penalty) * 10) / records) / 10 : null;
  return {
    counts: { ...recordsByType, unreadable_value: unreadableCells },
    recordsByType,
    records,
    affected,
    score,
  };
}
