import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { deleteChat } from '../../../api/fn/chats/delete-chat';
import { listChats } from '../../../api/fn/chats/list-chats';
import { renameChat } from '../../../api/fn/chats/rename-chat';
import { Chat } from '../../../api/models/chat';
import { Locale } from '../../../core/i18n/locale';
import { Confirm } from '../../../shared/confirm';
import { EmptyState } from '../../../shared/empty-state';
import { LoadState } from '../../../shared/load-state';
import { PagedList } from '../../../shared/paged-list';
import { Pager } from '../../../shared/pager';
import { MomentPipe } from '../../../shared/pipes';
import { Toast } from '../../../shared/toast';
import { Conversation } from '../conversation/conversation';

/** The user's own conversations. */
@Component({
  selector: 'app-chat-list',
  imports: [EmptyState, LoadState, MatIcon, MatIconButton, MomentPipe, Pager, TranslocoPipe],
  template: `
    <app-load-state [of]="list" />
    @if (list.isEmpty()) {
      <app-empty-state
        icon="forum"
        [heading]="'chat.list.empty' | transloco"
        [hint]="'chat.list.emptyHint' | transloco"
      />
    } @else if (list.hasValue()) {
      <ul class="plain-list">
        @for (chat of list.items(); track chat.id) {
          @let title = titleOf(chat);
          <li [class.current]="chat.id === conversation.id()">
            <button type="button" class="choice" (click)="chosen.emit(chat.id)">
              <span>{{ title }}</span>
              <span class="muted small">{{ chat.updatedAt | moment }}</span>
            </button>
            <button
              matIconButton
              type="button"
              [attr.aria-label]="('chat.list.rename' | transloco) + ': ' + title"
              (click)="rename(chat)"
            >
              <mat-icon svgIcon="edit" />
            </button>
            <button
              matIconButton
              type="button"
              [attr.aria-label]="('actions.delete' | transloco) + ': ' + title"
              (click)="delete(chat)"
            >
              <mat-icon svgIcon="delete" />
            </button>
          </li>
        }
      </ul>
      <app-pager [list]="list" />
    }
  `,
  styles: `
    li {
      display: flex;
      align-items: center;
      padding-inline-end: 8px;
    }
    li:hover {
      background: var(--surface-soft);
    }
    li.current {
      background: var(--accent-soft);
    }
    .choice {
      display: grid;
      flex: 1;
      padding: 8px 16px;
      border: 0;
      outline-offset: -2px;
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChatList {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  protected readonly conversation = inject(Conversation);

  readonly chosen = output<string>();

  protected readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listChats, request),
  );

  protected titleOf({ title }: Chat): string {
    return title ?? this.locale.text('chat.list.untitled');
  }

  protected async rename({ id, title: value }: Chat): Promise<void> {
    const title = await this.confirm.askText({
      title: this.locale.text('chat.list.rename'),
      label: this.locale.text('chat.list.name'),
      action: this.locale.text('actions.save'),
      value: value ?? '',
      maxLength: 80,
    });
    if (title && (await this.toast.attempt(() => this.api.invoke(renameChat, { id, body: { title } }))))
      this.list.reload();
  }

  protected async delete(chat: Chat): Promise<void> {
    const isConfirmed = await this.confirm.ask({
      title: this.locale.text('chat.list.delete'),
      message: this.locale.text('chat.list.deleteHint', { title: this.titleOf(chat) }),
      action: this.locale.text('actions.delete'),
      destructive: true,
    });
    if (!isConfirmed || !(await this.toast.attempt(() => this.api.invoke(deleteChat, { id: chat.id }))))
      return;
    this.list.reload();
    if (chat.id === this.conversation.id()) await this.conversation.show(null);
  }
}
