import type { Params } from '@angular/router';
import { QueryGroup } from '../../../api/models/query-group';
import { formatDay, formatShare, LOCALES, NO_VALUE } from '../../../core/i18n/formats';
import { Language, Locale } from '../../../core/i18n/locale';
import { listParams } from '../../../shared/register';
import { addsUp, Crossing, crossingOf, residentsOf, Summary } from './summary';

/** A larger cross table would be mostly empty and slow to draw, so its groups are listed instead. */
const MAX_CROSSED_CELLS = 5000;

export interface Cell {
  text: string;
  isTotal: boolean;
  /** The figure's residents, and its name for screen readers. */
  link?: { params: Params; label: string };
}

export interface Line {
  /** A name that only repeats the line above is kept for screen readers. */
  names: { text: string; isRepeated?: boolean }[];
  cells: Cell[];
  isTotal: boolean;
}

export interface GroupTable {
  nameHeaders: string[];
  cellHeaders: string[];
  lines: Line[];
}

interface Words {
  total: string;
  measure: string;
  share: string;
  language: Language;
}

export function wordsFor({ measures }: Summary, locale: Locale): Words {
  return {
    // An average over everyone is no total.
    total: locale.text(measures.every(addsUp) ? 'reports.total' : 'common.all'),
    measure: locale.text('reports.measure.label'),
    share: locale.text('reports.share'),
    language: locale.language(),
  };
}

class TableBuilder {
  private readonly everyone: QueryGroup;
  private readonly formats: Intl.NumberFormat[];

  constructor(
    private readonly summary: Summary,
    private readonly words: Words,
  ) {
    const { groups, measures, total, totals } = summary;
    this.everyone = {
      values: [],
      labels: [words.total],
      count: total,
      measures: totals.overall,
      filter: { all: [] },
    };
    // If one figure of a measure has a fraction, all of them show two decimals, so that their digits line up.
    this.formats = measures.map(({ field }, index) => {
      const digits = groups.some((group) => Number(group.measures[index]) % 1) ? 2 : 0;
      const useGrouping = field !== 'birthYear';
      return new Intl.NumberFormat(LOCALES[words.language], {
        minimumFractionDigits: digits,
        maximumFractionDigits: 2,
        useGrouping,
      });
    });
  }

  /** A line for each group, and a column for each measure. A plain count also gets each group's share. */
  listed(): GroupTable {
    const { groupingHeaders, groups, measures, total } = this.summary;
    const isPlainCount =
      groupingHeaders.length > 0 &&
      measures.every(({ fn, field, filter }) => fn === 'count' && !field && !filter);
    const lineOf = (group: QueryGroup): Line => {
      const isTotal = group === this.everyone;
      const cells = measures.map((_, index) => this.cell(group, index, group.labels, isTotal));
      if (isPlainCount) cells.push({ text: formatShare(group.count / total, this.words.language), isTotal });
      const names = groupingHeaders.map((_, index) => ({ text: group.labels[index] ?? '' }));
      return { names, cells, isTotal };
    };
    return {
      nameHeaders: groupingHeaders,
      cellHeaders: [...measures.map(({ header }) => header), ...(isPlainCount ? [this.words.share] : [])],
      lines: [...(groupingHeaders.length > 0 ? groups : []), this.everyone].map(lineOf),
    };
  }

  /** The first grouping down and the second across, with a line for each measure. */
  crossed(crossing: Crossing): GroupTable {
    const { groupingHeaders, measures } = this.summary;
    const { everyone } = this;
    const hasSeveral = measures.length > 1;
    const columns = [...crossing.columns, everyone];
    const groupAt = (row: QueryGroup, column: QueryGroup): QueryGroup | undefined => {
      if (row === everyone) return column;
      return column === everyone ? row : crossing.cell(row, column);
    };
    const linesOf = (row: QueryGroup): Line[] =>
      measures.map(({ header }, index) => ({
        names: [{ text: row.labels[0]!, isRepeated: index > 0 }, ...(hasSeveral ? [{ text: header }] : [])],
        cells: columns.map((column) =>
          this.cell(
            groupAt(row, column),
            index,
            [...row.labels, ...column.labels],
            [row, column].includes(everyone),
          ),
        ),
        isTotal: row === everyone,
      }));
    return {
      nameHeaders: [groupingHeaders.join(' / '), ...(hasSeveral ? [this.words.measure] : [])],
      cellHeaders: columns.map(({ labels }) => labels[0]!),
      lines: [...crossing.rows, everyone].flatMap(linesOf),
    };
  }

  private cell(group: QueryGroup | undefined, index: number, names: string[], isTotal: boolean): Cell {
    const { measures, isCut } = this.summary;
    if (!group) return { text: isCut ? '…' : NO_VALUE, isTotal };
    const measure = measures[index]!;
    const text = this.figureText(group.measures[index] ?? null, index);
    const label = `${[...names, ...(measures.length > 1 ? [measure.header] : [])].join(', ')}: ${text}`;
    return {
      text,
      isTotal,
      link: { params: listParams(residentsOf(this.summary, group.filter, measure)), label },
    };
  }

  private figureText(value: string | number | null, index: number): string {
    const { language } = this.words;
    if (value === null) return NO_VALUE;
    if (typeof value === 'string') return formatDay(value, language);
    return this.summary.measures[index]!.fn === 'share'
      ? formatShare(value / 100, language)
      : this.formats[index]!.format(value);
  }
}

/** Lays a summary out as a table. Every figure in it is the server's: nothing is added up here. */
export function tableOfGroups(summary: Summary, words: Words): GroupTable {
  const builder = new TableBuilder(summary, words);
  if (summary.groupingHeaders.length < 2) return builder.listed();
  const crossing = crossingOf(summary);
  const size = crossing.rows.length * crossing.columns.length * summary.measures.length;
  return size > MAX_CROSSED_CELLS ? builder.listed() : builder.crossed(crossing);
}
