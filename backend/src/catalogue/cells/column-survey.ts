import { fold } from '@kutuk/locale/text';
import { MAX_CHOICES, type Slot } from '../own-field.js';
import type { Cell, ColumnStyle } from '../read-own-value.js';
import { type DecimalMark, NumberEvidence } from './amounts.js';
import { bestSpelling, canBeChoice, choiceIds, labelsIn } from './choice-labels.js';
import { DateEvidence, type DateOrder } from './dates.js';

/** These limits keep the memory flat, whatever the column holds. */
const MOST_LABELS = 10 * MAX_CHOICES;
const MOST_SPELLINGS = 20;

/** What to assume where a column's own cells do not tell. */
export interface UsualStyle {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  date1904?: boolean;
}

/** Learns from all the cells of a column what no single cell can tell: its style, and its new choices. */
export class ColumnSurvey {
  readonly numbers = new NumberEvidence();
  readonly dates = new DateEvidence();
  private readonly known: Map<string, number>;
  /** By folded label, how often each spelling of a new choice was met. */
  private readonly spellings = new Map<string, Map<string, number>>();

  constructor(private readonly field: Pick<Slot, 'type' | 'choices'>) {
    this.known = choiceIds(field);
  }

  add(cell: Cell): void {
    const { type } = this.field;
    if (cell === '') return;
    if (type === 'number' && typeof cell === 'string') this.numbers.add(cell);
    else if (type === 'date') this.dates.add(String(cell));
    else if (type === 'choice' || type === 'choices') {
      for (const label of labelsIn(String(cell), type, this.known)) this.count(label);
    }
  }

  style({ decimalMark, dateOrder = 'dayFirst', date1904 = false }: UsualStyle = {}): ColumnStyle {
    const { dayFirst, monthFirst, order } = this.dates;
    return {
      ...this.numbers.rules(decimalMark),
      dateOrder: dayFirst === monthFirst ? dateOrder : order,
      date1904,
    };
  }

  /** The labels that the field lacks, each in its best spelling, the commonest first. */
  newLabels(): string[] {
    return [...this.spellings.values()]
      .map((counts) => ({ label: bestSpelling(counts), total: [...counts.values()].reduce((a, b) => a + b) }))
      .sort((a, b) => b.total - a.total)
      .map(({ label }) => label);
  }

  private count(label: string): void {
    const key = fold(label);
    if (this.known.has(key) || !canBeChoice(label)) return;
    if (!this.spellings.has(key) && this.spellings.size < MOST_LABELS) this.spellings.set(key, new Map());
    const counts = this.spellings.get(key);
    if (!counts) return;
    const count = counts.get(label);
    if (count !== undefined) counts.set(label, count + 1);
    // A copy, since a slice would keep the whole piece of the file that it was cut from in memory.
    else if (counts.size < MOST_SPELLINGS) counts.set(Buffer.from(label).toString(), 1);
  }
}
