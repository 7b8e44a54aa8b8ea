import { type Content, type HistoryEntry, onlyInFull, sqlText, verbatim } from '../../ai/index.js';
import type { AiMode } from '../../platform/tenancy/tenant.entity.js';
import type { Part } from '../answers/answer.schemas.js';
import type { Summary } from '../answers/asked.js';
import { textOf } from '../answers/parts.js';
import { formatRef } from '../tools/refs.js';

/** About 6,000 tokens. Turkish takes a token for every three characters or so. */
export const HISTORY_BUDGET = 18_000;
/** Only the last few answers come with their tool calls, which is enough for "the second one". */
const ANSWERS_WITH_CALLS = 3;

export interface EarlierMessage {
  readonly position: number;
  readonly text: string;
  readonly parts: Part[];
  /** The mode in which it was answered. */
  readonly aiMode: AiMode;
}

const NOT_SHOWN = verbatim('(This part of the conversation is not shown to you.)');

const sizeOf = ({ text, parts }: EarlierMessage): number => text.length + textOf(parts).length;

/** The newest messages that fit a budget together, oldest first. */
export function newestWithin(messages: readonly EarlierMessage[], budget: number): EarlierMessage[] {
  let size = 0;
  return messages
    .toReversed()
    .filter((message) => (size += sizeOf(message)) <= budget)
    .reverse();
}

/** What a model wrote while it could see records must not reach one that may not. */
function guarded(content: Content, writtenIn: AiMode): Content {
  return writtenIn === 'full' ? onlyInFull(content, NOT_SHOWN) : content;
}

export function answerOf({ parts, aiMode }: EarlierMessage): Content {
  return guarded(textOf(parts) || '…', aiMode);
}

export function summaryOf(summary: Summary | null): Content {
  return summary ? guarded(summary.text, summary.aiMode) : undefined;
}

export function historyOf(messages: readonly EarlierMessage[]): HistoryEntry[] {
  return messages.flatMap((message): HistoryEntry[] => [
    { role: 'user', content: message.text },
    { role: 'assistant', content: answerOf(message) },
  ]);
}

/** The queries, refs and proposals of the last answers. Their rows are never sent again. */
export function callsOf(messages: readonly EarlierMessage[]): Content[] {
  return messages.slice(-ANSWERS_WITH_CALLS).flatMap(({ position, parts, aiMode }) => {
    const results = parts
      .filter((part) => part.type === 'tool_result')
      .map(({ tool, sql, filter, rowCount, citizenIds = [] }, call) => {
        if (rowCount === undefined) return undefined;
        const refs =
          citizenIds.length > 0
            ? [0, citizenIds.length - 1].map((row) => formatRef({ position, call, row }))
            : undefined;
        const query = sql ? sqlText(sql) : filter;
        return {
          tool: verbatim(tool),
          query: guarded(query, aiMode),
          rowCount,
          firstAndLastRef: verbatim(refs),
        };
      });
    const proposals = parts.flatMap((part) =>
      part.type === 'approval_required'
        ? [verbatim({ tool: part.proposal.tool, proposal: part.proposal.status })]
        : [],
    );
    return [...results.filter(Boolean), ...proposals];
  });
}
