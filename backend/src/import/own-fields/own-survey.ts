import { ColumnSurvey, type DecimalMark, MAX_CHOICES, withLabels } from '../../catalogue/index.js';
import { type CleaningRules, rejoined } from '../cleaning/row-cleaner.js';
import type { Row } from '../readers/workbook.js';
import type { Notice } from '../table/notices.js';
import { ownCell } from './own-cells.js';
import type { OwnColumn, OwnTarget } from './own-columns.js';
import { OWN_NOTICES, type OwnNoticeCode } from './own-fields.messages.js';

/** The columns that fill own fields, and what holds for them whatever their cells say. */
export interface SurveyOrder {
  targets: OwnTarget[];
  /** The decimal mark to assume where a column does not show its own. */
  usualMark: DecimalMark;
  /** The user chose the mark, so it holds for every column. */
  isMarkChosen: boolean;
  /** The user chose the order of day and month. */
  isOrderChosen: boolean;
}

/** Reads rows to decide how each own column is written, and which choices its field lacks. */
export class OwnSurvey {
  private readonly surveys: { target: OwnTarget; survey: ColumnSurvey }[];

  constructor(
    private readonly order: SurveyOrder,
    private readonly rules: CleaningRules,
  ) {
    this.surveys = order.targets.map((target) => ({ target, survey: new ColumnSurvey(target) }));
  }

  add(rows: readonly Row[]): void {
    for (const written of rows) {
      const row = rejoined(written, this.rules);
      for (const { target, survey } of this.surveys) survey.add(ownCell(row, target, this.rules.isFromText));
    }
  }

  result(): { ownColumns: OwnColumn[]; notices: Notice[] } {
    const { usualMark, isMarkChosen, isOrderChosen } = this.order;
    const { dateOrder, date1904 } = this.rules;
    const notices: Notice[] = [];
    const ownColumns = this.surveys.map(({ target, survey }) => {
      const style = survey.style({ decimalMark: usualMark, dateOrder, date1904 });
      if (isMarkChosen) style.decimalMark = usualMark;
      const labels = survey.newLabels();
      const choices = withLabels(target.choices, labels, MAX_CHOICES);
      const newLabels = choices.slice(target.choices.length).map(({ label }) => label);

      const { dayFirst, monthFirst, ambiguous } = survey.dates;
      const isMarkAssumed = !isMarkChosen && survey.numbers.isAssumed(style.decimalMark);
      const conditions: Record<OwnNoticeCode, boolean> = {
        decimal_comma_assumed: isMarkAssumed && style.decimalMark === ',',
        decimal_point_assumed: isMarkAssumed && style.decimalMark === '.',
        number_styles_mixed: style.decimalMark === null,
        own_date_order_assumed: !isOrderChosen && ambiguous > 0 && dayFirst + monthFirst === 0,
        own_date_order_mixed: dayFirst > 0 && monthFirst > 0,
        too_many_choices: newLabels.length < labels.length,
      };
      for (const code of Object.keys(conditions) as OwnNoticeCode[]) {
        if (conditions[code])
          notices.push({ code, column: target.column, text: OWN_NOTICES[code](target.column + 1) });
      }
      return { ...target, choices, style, newLabels };
    });
    return { ownColumns, notices };
  }
}
