import { ChangeDetectionStrategy, Component, computed, ElementRef, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { approveProposal } from '../../../api/fn/proposals/approve-proposal';
import { getProposal } from '../../../api/fn/proposals/get-proposal';
import { rejectProposal } from '../../../api/fn/proposals/reject-proposal';
import { Proposal } from '../../../api/models/proposal';
import { problemOf } from '../../../core/http/problem';
import { Locale } from '../../../core/i18n/locale';
import { RegisterChanges } from '../../../core/register-changes';
import { Session } from '../../../core/session/session';
import { Failure } from '../../../shared/failure';
import { MomentPipe } from '../../../shared/pipes';
import { Task } from '../../../shared/task';
import { Conversation } from '../conversation/conversation';
import { ChangeTable } from './change-table';

const TONES = { pending: 'info', applied: 'success', failed: 'danger', rejected: '', expired: '' };

/**
 * A change that the assistant proposes. The server stores the change, and the browser
 * only approves or rejects it.
 */
@Component({
  selector: 'app-proposal-card',
  imports: [ChangeTable, Failure, MatButton, MomentPipe, RouterLink, TranslocoPipe],
  templateUrl: './proposal-card.html',
  styles: ':host { padding: 12px; } :host(.pending) { border-color: var(--accent); }',
  host: {
    class: 'card stack tight',
    role: 'group',
    tabindex: '-1',
    '[class.pending]': 'proposal().status === "pending"',
    '[attr.aria-label]': 'heading()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProposalCard {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly conversation = inject(Conversation);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly locale = inject(Locale);
  private readonly session = inject(Session);

  readonly proposal = input.required<Proposal>();

  protected readonly deciding = new Task();
  protected readonly tone = computed(() => TONES[this.proposal().status]);
  protected readonly heading = computed(() =>
    this.locale.text(`chat.proposal.tools.${this.proposal().tool}`),
  );
  protected readonly isDestructive = computed(() => this.proposal().tool.startsWith('delete_'));
  protected readonly isEdit = computed(() => /^(update|edit|merge)_/.test(this.proposal().tool));
  protected readonly linkedId = computed(() => {
    const { tool, status, citizenIds } = this.proposal();
    return tool === 'delete_resident' && status === 'applied' ? undefined : citizenIds[0];
  });

  protected async decide(isApproved: boolean): Promise<void> {
    const { id } = this.proposal();
    await this.deciding.run(async () => {
      const decided = await this.api
        .invoke(isApproved ? approveProposal : rejectProposal, { id })
        .catch(async (error: unknown) => {
          // After a failure the proposal is usually closed, and its new state says why.
          const current =
            problemOf(error).status >= 400 ? await this.api.invoke(getProposal, { id }) : undefined;
          if (!current || current.status === 'pending') throw error;
          return current;
        });
      // The buttons are about to be removed, so the focus is moved first.
      this.host.focus();
      this.conversation.noteProposal(decided);
      if (decided.status === 'applied') await this.refreshPage(decided);
    });
  }

  private async refreshPage({ tool, changes }: Proposal): Promise<void> {
    if (tool !== 'update_profile') return this.changes.announce();
    const language = changes.find(({ field }) => field === 'profile.language')?.after;
    if (language === 'tr' || language === 'en') await this.locale.use(language);
    await this.session.reload();
  }
}
