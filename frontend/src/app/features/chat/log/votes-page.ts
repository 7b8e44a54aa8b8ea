import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { listVotes } from '../../../api/fn/votes/list-votes';
import { PageHeader } from '../../../shared/page-header';
import { PagedList } from '../../../shared/paged-list';
import { OrDashPipe } from '../../../shared/pipes';
import { Column } from '../../../shared/table/column';
import { Markdown } from '../message/markdown';
import { QuestionLog } from './question-log';

@Component({
  selector: 'app-votes-page',
  imports: [Column, Markdown, MatCheckbox, OrDashPipe, PageHeader, QuestionLog, TranslocoPipe],
  templateUrl: './votes-page.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VotesPage {
  private readonly api = inject(Api);

  protected readonly onlyDown = signal(false);
  protected readonly list = new PagedList(
    () => ({ value: this.onlyDown() ? ('down' as const) : undefined }),
    (request) => this.api.invoke(listVotes, request),
  );
}
