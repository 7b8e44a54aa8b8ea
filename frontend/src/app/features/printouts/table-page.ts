import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { makePrintout } from '../../api/fn/printouts/make-printout';
import { Locale } from '../../core/i18n/locale';
import { DenseField } from '../../shared/dense-field';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { Definition } from '../reports/definition';
import { summaryOf } from '../reports/results/summary';
import { tableOfGroups, wordsFor } from '../reports/results/table-of-groups';
import { Letterhead } from './letterhead';
import { linkedRequest } from './linked-request';
import { tableOfResidents, tableOfSummary } from './paper-table';
import { PrintFrame } from './print-frame';

/** A table with more columns than this starts sideways. */
const UPRIGHT_COLUMNS = 7;

/** A list or a report on paper, with every row. */
@Component({
  selector: 'app-table-printout',
  imports: [DenseField, Letterhead, MatCheckbox, MatInputModule, Notice, PrintFrame, TranslocoPipe],
  templateUrl: './table-page.html',
  styleUrl: './table-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TablePage {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);
  private readonly request = linkedRequest();
  private readonly frame = viewChild<ElementRef<HTMLElement>>('frame');

  protected readonly printout = loaded(this.request, async (body) => ({
    ...(await this.api.invoke(makePrintout, { body })),
    asked: body,
  }));
  protected readonly summary = computed(() => {
    const printout = this.printout.value();
    if (!printout) return undefined;
    const { filter = { all: [] }, groupBy = [], measures = [], limit } = printout.asked;
    const definition: Definition = {
      filter,
      groupBy: groupBy.map((one) => (typeof one === 'string' ? { field: one } : one)),
      measures,
      limit,
      columns: [],
      orderBy: [],
      view: 'table',
    };
    return summaryOf(definition, printout, (key) => this.catalogue.find(key)?.type === 'choices');
  });
  protected readonly table = computed(() => {
    const [printout, summary] = [this.printout.value(), this.summary()];
    if (summary) return tableOfSummary(tableOfGroups(summary, wordsFor(summary, this.locale)));
    return printout && tableOfResidents(printout, this.locale.language());
  });

  protected readonly title = linkedSignal(() => this.request()?.title ?? '');
  protected readonly hasSignatures = signal(false);
  protected readonly isSideways = linkedSignal(() => (this.table()?.columns.length ?? 0) > UPRIGHT_COLUMNS);
  protected readonly isTooWide = signal(false);

  constructor() {
    // A browser would cut off the columns beyond the paper's edge, so a table that is too wide is scaled down.
    afterRenderEffect(() => {
      const frame = this.frame()?.nativeElement;
      if (!frame || !this.table()) return;
      this.isSideways();
      this.hasSignatures();
      frame.style.zoom = '';
      const scale = frame.clientWidth / frame.scrollWidth;
      if (scale < 0.995) frame.style.zoom = String(scale * 0.98);
      this.isTooWide.set(scale < 0.7);
    });
  }
}
