import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, contentChildren, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { EmptyState } from '../../../shared/empty-state';
import { PagedRows } from '../../../shared/paged-list';
import { MomentPipe } from '../../../shared/pipes';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';

/**
 * A table of questions with their dates. Its content is columns: the first is shown under each question and heads
 * that column, and the others follow the date.
 */
@Component({
  selector: 'app-question-log',
  imports: [Column, DataTable, EmptyState, MomentPipe, NgTemplateOutlet, TranslocoPipe],
  template: `
    <app-data-table class="card flush stacks" [list]="list()" [label]="label()">
      <app-empty-state icon="forum" [heading]="emptyHeading()" [hint]="emptyHint()" />
      @let first = columns()[0]!;
      <ng-template
        appColumn="question"
        [of]="list()"
        [header]="first.header()"
        rowHeader
        cellClass="words"
        let-entry
      >
        <p>{{ entry.question }}</p>
        <ng-container *ngTemplateOutlet="first.cell; context: { $implicit: entry }" />
      </ng-template>
      <ng-template
        appColumn="date"
        [of]="list()"
        [header]="'common.date' | transloco"
        cellClass="nowrap"
        let-entry
      >
        {{ entry.createdAt | moment }}
      </ng-template>
      @for (column of others(); track column) {
        <ng-template
          [appColumn]="column.name()"
          [of]="list()"
          [header]="column.header()"
          [hideHeader]="column.hideHeader()"
          [cellClass]="column.cellClass()"
          let-entry
        >
          <ng-container *ngTemplateOutlet="column.cell; context: { $implicit: entry }" />
        </ng-template>
      }
    </app-data-table>
  `,
  styles: ':host { display: contents; --cell-align: baseline; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionLog<T extends { question: string | null; createdAt: string }> {
  readonly list = input.required<PagedRows<T>>();
  readonly label = input.required<string>();
  readonly emptyHeading = input.required<string>();
  readonly emptyHint = input.required<string>();

  protected readonly columns = contentChildren<Column<T>>(Column);
  protected readonly others = computed(() => this.columns().slice(1));
}
