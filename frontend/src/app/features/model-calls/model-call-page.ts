import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { ActivatedRoute } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getModelCall } from '../../api/fn/model/get-model-call';
import { saveFile } from '../../core/http/authorised-fetch';
import { Locale } from '../../core/i18n/locale';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { AmountPipe, MomentPipe, OrDashPipe } from '../../shared/pipes';
import { CallOutcome, DollarsPipe } from './call-parts';
import { indented, readReply, readRequest } from './transcript';

@Component({
  selector: 'app-model-call-page',
  imports: [
    AmountPipe,
    CallOutcome,
    DollarsPipe,
    LoadState,
    MatButton,
    MomentPipe,
    Notice,
    OrDashPipe,
    PageHeader,
    TranslocoPipe,
  ],
  templateUrl: './model-call-page.html',
  styles: `
    pre {
      margin-top: 4px;
    }
    summary {
      padding-block: 4px;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelCallPage {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  protected readonly listParams = inject(ActivatedRoute).snapshot.queryParams;

  readonly id = input.required<string>();

  protected readonly call = loaded(
    () => ({ id: this.id(), language: this.locale.language() }),
    ({ id }) => this.api.invoke(getModelCall, { id }),
  );

  protected readonly texts = computed(() => {
    const { request, reply } = this.call.value() ?? {};
    if (!request) return undefined;
    return {
      request,
      whole: indented(request),
      sent: readRequest(request),
      received: readReply(reply ?? '[]'),
    };
  });

  protected download(request: string): void {
    saveFile(new Blob([request], { type: 'application/json' }), `${this.id()}.json`);
  }
}
