import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { castVote } from '../../../api/fn/votes/cast-vote';
import { withdrawVote } from '../../../api/fn/votes/withdraw-vote';
import { ChatMessage } from '../../../api/models/chat-message';
import { Locale } from '../../../core/i18n/locale';
import { Confirm } from '../../../shared/confirm';
import { Toast } from '../../../shared/toast';
import { Conversation } from '../conversation/conversation';

type VoteValue = 'up' | 'down';

/** Shows whether rules or a model answered, the credits that it cost, and the buttons to vote on it. */
@Component({
  selector: 'app-answer-footer',
  imports: [MatIcon, MatIconButton, TranslocoPipe],
  template: `
    @let answer = message();
    @if (answer.notice) {
      <p class="notice small">{{ 'chat.notice.' + answer.notice | transloco }}</p>
    }
    <div class="line muted small">
      <span class="grow">
        @if (answer.status === 'done') {
          {{ 'source.' + answer.source | transloco }}
        } @else {
          {{ 'chat.status.' + answer.status | transloco }}
        }
        @if (answer.creditsUsed > 0) {
          · {{ 'chat.credits' | transloco: { count: answer.creditsUsed } }}
        }
      </span>
      @if (hasJustVoted() && answer.vote) {
        <button type="button" class="link" (click)="comment(answer.vote)">
          {{ 'chat.vote.comment' | transloco }}
        </button>
      }
      @for (choice of choices; track choice.value) {
        <button
          matIconButton
          type="button"
          [attr.aria-label]="'chat.vote.' + choice.value | transloco"
          [attr.aria-pressed]="answer.vote === choice.value"
          [title]="'chat.vote.hint' | transloco"
          (click)="vote(choice.value)"
        >
          <mat-icon [svgIcon]="choice.icon" />
        </button>
      }
    </div>
  `,
  styles: `
    .notice {
      color: var(--warning);
    }
    .line {
      --mat-icon-button-state-layer-size: 28px;
      --mat-icon-button-icon-size: 16px;
      display: flex;
      align-items: center;
      gap: 4px;
    }
    .line button mat-icon.mat-icon {
      width: 16px;
      height: 16px;
    }
    button[aria-pressed] {
      display: flex;
    }
    button[aria-pressed='true'] {
      background: var(--accent);
      color: var(--mat-sys-on-primary);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnswerFooter {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly conversation = inject(Conversation);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly message = input.required<ChatMessage>();

  protected readonly hasJustVoted = signal(false);
  protected readonly choices = [
    { value: 'up', icon: 'thumb_up' },
    { value: 'down', icon: 'thumb_down' },
  ] as const;

  protected async vote(value: VoteValue): Promise<void> {
    const { id, vote } = this.message();
    const next = vote === value ? null : value;
    await this.toast.attempt(async () => {
      await (next
        ? this.api.invoke(castVote, { id, body: { value } })
        : this.api.invoke(withdrawVote, { id }));
      this.conversation.noteVote(id, next);
      this.hasJustVoted.set(true);
    });
  }

  protected async comment(value: VoteValue): Promise<void> {
    const comment = await this.confirm.askText({
      title: this.locale.text('chat.vote.comment'),
      message: this.locale.text('chat.vote.hint'),
      label: this.locale.text('chat.votes.comment'),
      action: this.locale.text('chat.send'),
      maxLength: 1000,
    });
    if (!comment) return;
    const isSent = await this.toast.attempt(() =>
      this.api.invoke(castVote, { id: this.message().id, body: { value, comment } }),
    );
    if (isSent) this.toast.show(this.locale.text('chat.vote.sent'));
  }
}
