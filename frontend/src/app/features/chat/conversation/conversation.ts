import { computed, inject, Injectable, signal } from '@angular/core';
import { Subject, Subscription } from 'rxjs';
import { Api } from '../../../api/api';
import { stopChatAnswer } from '../../../api/fn/answers/stop-chat-answer';
import { createChat } from '../../../api/fn/chats/create-chat';
import { listChatMessages } from '../../../api/fn/chats/list-chat-messages';
import { ChatEvent } from '../../../api/models/chat-event';
import { ChatMessage } from '../../../api/models/chat-message';
import { Proposal } from '../../../api/models/proposal';
import { AuthorisedFetch } from '../../../core/http/authorised-fetch';
import { problemOf } from '../../../core/http/problem';
import { CreditWatch } from '../../credits/credit-watch';
import { answerEvents } from './answer-stream';
import { BrowserActions } from './browser-actions';
import { TabMemory } from './tab-memory';
import { withEvent } from './with-event';

const PAGE_SIZE = 50;

function unanswered(text: string, position: number): ChatMessage {
  const unknown = { id: '', sentText: null, source: null, notice: null, vote: null, creditsUsed: 0 };
  return { ...unknown, position, text, parts: [], status: 'running', createdAt: new Date().toISOString() };
}

/** The conversation that the drawer shows. It outlives the drawer, so closing the drawer loses no draft or answer. */
@Injectable({ providedIn: 'root' })
export class Conversation {
  private readonly actions = inject(BrowserActions);
  private readonly api = inject(Api);
  private readonly credits = inject(CreditWatch);
  private readonly http = inject(AuthorisedFetch);
  private readonly memory = inject(TabMemory);
  /** The pending work of the current conversation. Showing another conversation cancels it. */
  private pendingWork = new Subscription();

  readonly id = signal<string | null>(null);
  readonly draft = signal('');
  /** Oldest first. */
  readonly messages = signal<readonly ChatMessage[]>([]);
  readonly earlierCursor = signal<string | null>(null);
  readonly isLoading = signal(false);
  readonly isReconnecting = signal(false);
  readonly failure = signal<{ error: unknown; retry: () => unknown } | null>(null);
  readonly isAnswering = computed(() => this.messages().at(-1)?.status === 'running');
  readonly answered = new Subject<ChatMessage>();

  constructor() {
    void this.show(this.memory.read('chat'));
  }

  /** Null starts a new conversation, which is created on the server when its first question is asked. */
  async show(id: string | null): Promise<void> {
    this.pendingWork.unsubscribe();
    const pendingWork = (this.pendingWork = new Subscription());
    this.remember(id);
    this.messages.set([]);
    this.earlierCursor.set(null);
    this.failure.set(null);
    this.isReconnecting.set(false);
    this.isLoading.set(false);
    await this.loadEarlier();
    if (id && !pendingWork.closed && this.isAnswering()) this.follow(id);
  }

  async loadEarlier(): Promise<void> {
    const [id, { pendingWork }] = [this.id(), this];
    if (!id || this.isLoading()) return;
    this.isLoading.set(true);
    try {
      const page = await this.api.invoke(listChatMessages, {
        id,
        limit: PAGE_SIZE,
        cursor: this.earlierCursor() ?? undefined,
      });
      if (pendingWork.closed) return;
      this.messages.update((later) => [...page.items.reverse(), ...later]);
      this.earlierCursor.set(page.nextCursor);
    } catch (error) {
      if (pendingWork.closed) return;
      if (problemOf(error).status === 404) this.remember(null);
      else this.failure.set({ error, retry: () => this.show(id) });
    } finally {
      if (!pendingWork.closed) this.isLoading.set(false);
    }
  }

  async ask(text: string): Promise<void> {
    const [before, { pendingWork }] = [this.messages(), this];
    if (this.isAnswering() || this.isLoading()) return;
    this.failure.set(null);
    this.messages.set([...before, unanswered(text, (before.at(-1)?.position ?? 0) + 1)]);
    try {
      const id = this.id() ?? (await this.api.invoke(createChat)).id;
      if (!pendingWork.closed) this.remember(id);
      const body = { text, openCitizenId: this.actions.openCitizenId() };
      const response = await this.http.fetch(`/chats/${id}/messages`, { body });
      if (pendingWork.closed) await response.body?.cancel();
      else this.follow(id, response);
    } catch (error) {
      if (pendingWork.closed) return;
      this.messages.update((messages) => messages.slice(0, -1));
      this.draft.update((draft) => draft || text);
      const { code, status } = problemOf(error);
      if (code === 'answer_in_progress') return this.show(this.id());
      // The conversation was deleted in another tab, so a retry starts a new one.
      if (status === 404) await this.show(null);
      this.failure.set({ error, retry: () => this.sendDraft() });
    }
  }

  async sendDraft(): Promise<void> {
    const text = this.draft().trim();
    if (!text || this.isAnswering() || this.isLoading()) return;
    this.draft.set('');
    await this.ask(text);
  }

  async stop(): Promise<void> {
    const id = this.id();
    if (id) await this.api.invoke(stopChatAnswer, { id });
  }

  noteVote(id: string, vote: ChatMessage['vote']): void {
    this.messages.update((messages) =>
      messages.map((message) => (message.id === id ? { ...message, vote } : message)),
    );
  }

  noteProposal(proposal: Proposal): void {
    this.messages.update((messages) =>
      messages.map((message) => {
        const index = message.parts.findIndex(
          (part) => part.type === 'approval_required' && part.proposal.id === proposal.id,
        );
        return index < 0
          ? message
          : { ...message, parts: message.parts.with(index, { type: 'approval_required', proposal }) };
      }),
    );
  }

  private remember(id: string | null): void {
    this.id.set(id);
    this.memory.write('chat', id);
  }

  private follow(id: string, first?: Response): void {
    const events = answerEvents({
      first,
      resume: (lastId, signal) =>
        this.http.fetch(`/chats/${id}/stream`, {
          signal,
          headers: lastId ? { 'Last-Event-ID': lastId } : {},
        }),
      onConnection: (isLost) => this.isReconnecting.set(isLost),
    });
    const following = events.subscribe({
      // An answer that is replayed after a reload must not repeat its page actions.
      next: (event) => this.take(event, first !== undefined),
      error: (error: unknown) => {
        this.isReconnecting.set(false);
        this.failure.set({ error, retry: () => this.show(id) });
      },
      complete: () => {
        if (this.isAnswering()) void this.show(id);
      },
    });
    this.pendingWork.add(following);
  }

  private take(event: ChatEvent, mayAct: boolean): void {
    this.messages.update((messages) => messages.with(-1, withEvent(messages.at(-1)!, event)));
    if (event.type === 'tool_result' && event.action && mayAct) void this.actions.perform(event.action);
    if (event.type !== 'done') return;
    this.answered.next(this.messages().at(-1)!);
    if (event.source === 'model' || event.notice) this.credits.refresh();
  }
}
