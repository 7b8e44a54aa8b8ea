import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../../core/i18n/locale';
import { Notice } from '../../../shared/notice';
import { ProblemPipe } from '../../../shared/pipes';
import { Conversation } from '../conversation/conversation';
import { MessageView } from '../message/message-view';
import { plainText } from '../message/render-markdown';
import { ChatList } from './chat-list';
import { Composer } from './composer';
import { FollowEnd } from './follow-end';

@Component({
  selector: 'app-chat-panel',
  imports: [
    ChatList,
    Composer,
    FollowEnd,
    MatButton,
    MatIcon,
    MatIconButton,
    MessageView,
    Notice,
    ProblemPipe,
    TranslocoPipe,
  ],
  templateUrl: './chat-panel.html',
  styleUrl: './chat-panel.css',
  host: { role: 'dialog', tabindex: '-1', 'aria-labelledby': 'chat-title' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChatPanel {
  protected readonly conversation = inject(Conversation);
  protected readonly locale = inject(Locale);
  private readonly injector = inject(Injector);
  private readonly composer = viewChild(Composer);
  private readonly end = viewChild(FollowEnd);
  private readonly answered = toSignal(this.conversation.answered);
  private readonly ownFocusRequests = signal(0);

  /** Each time this count increases, the input takes the focus. */
  readonly focusRequests = input.required<number>();
  readonly closed = output();

  protected readonly showsList = signal(false);
  protected readonly suggestions = ['gender', 'districts', 'elderly', 'missing'];

  /** A screen reader gets the whole answer once, and not each token. */
  protected readonly announcement = computed(() => {
    if (this.conversation.isAnswering()) return this.locale.text('chat.progress.writing');
    const parts = this.answered()?.parts ?? [];
    const words = parts.flatMap((part) => (part.type === 'text' ? plainText(part.text) : []));
    const awaitsApproval = parts.some(({ type }) => type === 'approval_required');
    return [...words, awaitsApproval ? this.locale.text('chat.proposal.awaits') : ''].join(' ');
  });

  constructor() {
    afterRenderEffect(() => {
      if (this.focusRequests() + this.ownFocusRequests() > 0) this.composer()?.focus();
    });
  }

  protected show(id: string | null): void {
    void this.conversation.show(id);
    this.showsList.set(false);
    this.returnToInput();
  }

  protected ask(text: string): void {
    void this.conversation.ask(text);
    this.returnToInput();
  }

  /**
   * The browser keeps the scroll position when content is added above, except at the very
   * top, so it is restored here.
   */
  protected async loadEarlier(content: HTMLElement): Promise<void> {
    const oldest = content.querySelector('app-chat-message');
    this.end()?.isFollowing.set(false);
    await this.conversation.loadEarlier();
    afterNextRender(() => oldest?.scrollIntoView({ block: 'center' }), { injector: this.injector });
  }

  protected returnToInput(): void {
    this.end()?.toEnd();
    this.ownFocusRequests.update((count) => count + 1);
  }
}
