import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { ChatMessage } from '../../../api/models/chat-message';
import { ShownResult } from '../../../api/models/shown-result';
import { ToolResult } from '../../../api/models/tool-result';
import { Notice } from '../../../shared/notice';
import { ResultBlock } from '../result/result-block';
import { AnswerFooter } from './answer-footer';
import { Markdown } from './markdown';
import { ProposalCard } from './proposal-card';

const READING_TOOLS = [
  'query_citizens',
  'count_residents',
  'find_residents',
  'read_record',
  'register_statistics',
];

/** A question and its answer. */
@Component({
  selector: 'app-chat-message',
  imports: [
    AnswerFooter,
    Markdown,
    MatButton,
    MatIcon,
    Notice,
    ProposalCard,
    ResultBlock,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './message-view.html',
  styleUrl: './message-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MessageView {
  readonly message = input.required<ChatMessage>();
  readonly isLatest = input.required<boolean>();
  readonly retried = output();

  /** The rules' sentence is the answer, so it stands above the table that it was made from. */
  protected readonly parts = computed(() => {
    const { parts, source } = this.message();
    if (source !== 'rules') return parts;
    return [...parts.filter(({ type }) => type === 'text'), ...parts.filter(({ type }) => type !== 'text')];
  });

  /** The key of the text that says what the assistant is doing. */
  protected readonly progress = computed(() => {
    const last = this.message().parts.at(-1);
    if (last?.type === 'thinking') return 'chat.progress.thinking';
    if (last?.type !== 'tool_use') return 'chat.progress.writing';
    return READING_TOOLS.includes(last.tool) ? 'chat.progress.querying' : 'chat.progress.preparing';
  });

  protected tableOf(result: ToolResult): ShownResult | undefined {
    return result.rows && (result as ShownResult);
  }
}
