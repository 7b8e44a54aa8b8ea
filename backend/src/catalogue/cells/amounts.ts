import { UNREADABLE, type Cleaned } from './cell-text.js';
import { plainDigits } from './digits.js';

export const DECIMAL_MARKS = [',', '.'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const UNITS = {
  TRY: /^(?:₺|tl\.?|t\.l\.?|try|l[iİı]ra)$/i,
  USD: /^(?:\$|usd|dolar)$/i,
  EUR: /^(?:€|eur|euro|avro)$/i,
  GBP: /^(?:£|gbp)$/i,
  percent: /^(?:%|y[uü]zde)$/i,
};
type Unit = keyof typeof UNITS;

/** How a column writes its numbers. */
export interface NumberRules {
  /** It decides only numbers such as `1.250`. With null they are unreadable. */
  decimalMark: DecimalMark | null;
  /** A number in another unit is unreadable, because dollars must not be added to liras. */
  unit: Unit;
}

interface Amount {
  isNegative: boolean;
  unit: Unit | undefined;
  /** The digits with their marks. */
  body: string;
}

const LONGEST_AMOUNT = 60;
/** A JavaScript number holds this many digits exactly. */
const EXACT_DIGITS = 15;
const AMOUNT =
  /^([+-]?) ?([^\d\s+,.-][^\d\s+,-]*)? ?([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?(?:e[+-]\d{1,3})?) ?(-?) ?([^\d\s]*)$/i;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** An exponent of ten or more is left out, because Excel writes a long code that way and drops its last digits. */
const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  ',': /^(?:\d*|[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*)(?:,\d+)?$|^\d(?:,\d+)?e(?:-\d+|\+0?\d)$/i,
  '.': /^(?:\d*|[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*)(?:\.\d+)?$|^\d(?:\.\d+)?e(?:-\d+|\+0?\d)$/i,
};

const otherMark = (mark: DecimalMark): DecimalMark => (mark === ',' ? '.' : ',');
const markIn = (body: string): DecimalMark => (body.includes(',') ? ',' : '.');
const isMoney = ({ unit }: Amount): boolean => unit !== undefined && unit !== 'percent';

function amountOf(text: string): Amount | undefined {
  if (text.length > LONGEST_AMOUNT) return undefined;
  // Accountants put a negative amount in brackets, and end a round one with `,-`.
  const plain = plainDigits(text).replace(/^\((.*)\)$/, '-$1');
  const match = AMOUNT.exec(plain.replace(/(?<=\d)[.,]-(?!\d)/, ''));
  if (!match) return undefined;
  const [, first, before = '', second, body, last, after] = match;
  const [sign, name] = [`${first}${second}${last}`, before + after];
  if (sign.length > 1 || (before && after)) return undefined;
  const unit = name ? (Object.keys(UNITS) as Unit[]).find((one) => UNITS[one].test(name)) : undefined;
  return name && !unit ? undefined : { isNegative: sign === '-', unit, body: body! };
}

/** The decimal marks under which the digits are a number. */
const possibleMarks = ({ body }: Amount): DecimalMark[] =>
  DECIMAL_MARKS.filter((mark) => WRITTEN_WITH[mark].test(body));

/** Whether the text is a number in some style. */
export function isAmount(text: string): boolean {
  const amount = amountOf(text);
  return amount !== undefined && possibleMarks(amount).length > 0;
}

/** Reads `26.579,50 TL`, `1,250.75`, `%40` and the like. A percentage is its number: `%40` is 40. */
export function cleanAmount(text: string, rules: NumberRules): Cleaned<number> {
  const amount = amountOf(text);
  if (!amount || (amount.unit && amount.unit !== rules.unit)) return UNREADABLE;
  // Digits such as `007` are a code, whose zeros a number would lose.
  if (/^0\d{2,}$/.test(amount.body)) return UNREADABLE;
  const isAmbiguous = AMBIGUOUS.test(amount.body);
  const mark = isAmbiguous ? rules.decimalMark : possibleMarks(amount)[0];
  // Money does not have three decimals, so such a cell goes against its column's style.
  if (!mark || (isAmbiguous && isMoney(amount) && mark === markIn(amount.body))) return UNREADABLE;
  const digits = amount.body.replace(mark === ',' ? /[. ']/g : /[, ']/g, '').replace(',', '.');
  // The last digits of a longer whole number would change.
  if (digits.split('.')[0]!.replace(/^0+/, '').length > EXACT_DIGITS) return UNREADABLE;
  const value = Number(digits);
  return amount.isNegative && value !== 0 ? -value : value;
}

/** Counts what a column's numbers say about its decimal mark and its unit. */
export class NumberEvidence {
  /** By decimal mark, the numbers that allow only that mark. */
  private readonly proofs = { ',': 0, '.': 0 };
  /** Those of them that also separate thousands with the other mark. */
  private readonly groupedProofs = { ',': 0, '.': 0 };
  /** By the mark in them, the numbers such as `1.250`. */
  private readonly ambiguous = { ',': 0, '.': 0 };
  private readonly units = new Map<Unit | undefined, number>();

  add(text: string): void {
    const amount = amountOf(text);
    const marks = amount ? possibleMarks(amount) : [];
    if (!amount || marks.length === 0) return;
    this.units.set(amount.unit, (this.units.get(amount.unit) ?? 0) + 1);
    let proven = marks.length === 1 ? marks[0] : undefined;
    if (AMBIGUOUS.test(amount.body)) {
      if (isMoney(amount)) proven = otherMark(markIn(amount.body));
      else this.ambiguous[markIn(amount.body)]++;
    }
    if (!proven) return;
    this.proofs[proven]++;
    if (amount.body.includes(otherMark(proven))) this.groupedProofs[proven]++;
  }

  /** `usual` is the decimal mark to assume where the column has only numbers such as `1,250`. */
  rules(usual: DecimalMark = ','): NumberRules {
    return { decimalMark: this.decimalMark(usual), unit: this.unit() };
  }

  /** True when the column has numbers such as `1.250`, and its other numbers do not prove how to read them. */
  isAssumed(decimalMark: DecimalMark | null): boolean {
    if (decimalMark === null || this.ambiguous[','] + this.ambiguous['.'] === 0) return false;
    if (this.proofs[decimalMark] === 0 || this.proofs[otherMark(decimalMark)] > 0) return true;
    // Three decimals are rare, so `12.5` alone does not prove that `1.250` has them.
    return this.ambiguous[decimalMark] > 0 && this.groupedProofs[decimalMark] === 0;
  }

  private decimalMark(usual: DecimalMark): DecimalMark | null {
    const { ',': comma, '.': point } =
      this.groupedProofs[','] + this.groupedProofs['.'] > 0 ? this.groupedProofs : this.proofs;
    if (comma + point === 0) return this.ambiguous['.'] > 0 ? ',' : usual;
    // A few slips do not change a column's style, but a column with much of both has none.
    if (Math.min(comma, point) * 10 > Math.max(comma, point)) return null;
    return comma > point ? ',' : '.';
  }

  private unit(): Unit {
    const countOf = (unit: Unit | undefined): number => this.units.get(unit) ?? 0;
    // A number without a unit may be liras or a percentage, but is hardly a foreign currency.
    const weightOf = (unit: Unit): number =>
      countOf(unit) + (unit === 'TRY' || unit === 'percent' ? countOf(undefined) : 0);
    return (Object.keys(UNITS) as Unit[]).reduce((best, unit) =>
      weightOf(unit) > weightOf(best) ? unit : best,
    );
  }
}
