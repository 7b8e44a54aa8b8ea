import {
  asksForNoteWithoutText,
  type Content,
  type HistoryEntry,
  onlyInFull,
  personal,
  sqlText,
  verbatim,
} from '../../ai/index.js';
import { type Catalogue, fieldsNamedIn, type OwnField } from '../../catalogue/index.js';
import type { AiMode } from '../../platform/tenancy/tenant.entity.js';
import { namesSensitiveFieldOrList } from '../../questions/index.js';
import type { Summary } from '../answers/answer.js';
import { textOf } from '../answers/parts.js';
import type { EarlierMessage } from '../conversations/messages.repository.js';
import { formatRef } from '../tools/refs.js';
import { filterForModel } from './own-fields.js';

/** The most characters of history to send. In Turkish that is about 6,000 tokens. */
export const HISTORY_BUDGET = 18_000;
/** Only the last few answers are sent with their tool calls. That is enough for a follow-up like "open the second one". */
const ANSWERS_WITH_CALLS = 3;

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

/** Text that a model wrote in `full` mode may quote records, so it is not sent in `private` mode. */
function limitToMode(content: Content, writtenIn: AiMode): Content {
  return writtenIn === 'full' ? onlyInFull(content, NOT_SHOWN) : content;
}

const ASKS_FOR_TEXT =
  /ne(?:ler)? yaz|ne olsun|metni|içeri[kğ]|what\b.*\b(?:say|write|read|contain)|\b(?:text|content|wording)\b/i;

/** When the assistant has asked what a note should say, the whole of the next message is the note. */
export function questionOf(text: string, previous: EarlierMessage | undefined): Content {
  const isNote =
    previous !== undefined &&
    !previous.parts.some(({ type }) => type === 'approval_required') &&
    ASKS_FOR_TEXT.test(textOf(previous.parts)) &&
    asksForNoteWithoutText(previous.text);
  return isNote ? personal('VALUE', text) : text;
}

/** The rules quote names and values from the records, as a model in `full` mode may. */
export function answerOf({ parts, aiMode, source }: EarlierMessage): Content {
  return limitToMode(textOf(parts) || '…', source === 'rules' ? 'full' : aiMode);
}

/**
 * Empties what the rules said about a sensitive field or list, and the question that asked for it. In `private` mode the same
 * goes for a question that quotes an own text field. A field may have been marked since, so this is decided at each use.
 */
export function withoutGuardedValues(
  message: EarlierMessage,
  catalogue: Catalogue,
  mode: AiMode,
): EarlierMessage {
  const { source, reading } = message;
  if (source !== 'rules' || !reading) return message;
  const texts = catalogue.fields.flatMap(({ own }) => (own?.type === 'text' ? own : []));
  const quotesText = mode !== 'full' && fieldsNamedIn(JSON.stringify(reading), texts).length > 0;
  return quotesText || namesSensitiveFieldOrList(reading, catalogue)
    ? { ...message, text: '…', parts: [] }
    : message;
}

export function summaryOf(summary: Summary | null): Content {
  return summary ? limitToMode(summary.text, summary.aiMode) : undefined;
}

export function historyOf(messages: readonly EarlierMessage[]): HistoryEntry[] {
  return messages.flatMap((message, index): HistoryEntry[] => [
    { role: 'user', content: questionOf(message.text, messages[index - 1]) },
    { role: 'assistant', content: answerOf(message) },
  ]);
}

/** A field may have been marked sensitive since the query ran. */
function sqlForModel(sql: string, ownFields: readonly OwnField[]): Content {
  return fieldsNamedIn(sql, ownFields).some(({ sensitive }) => sensitive) ? NOT_SHOWN : sqlText(sql);
}

/** The queries, refs and proposals of the last answers. Their rows are never sent again. */
export function callsOf(messages: readonly EarlierMessage[], ownFields: readonly OwnField[]): Content[] {
  return messages.slice(-ANSWERS_WITH_CALLS).flatMap(({ position, parts, aiMode }) => {
    const results = parts
      .filter((part) => part.type === 'tool_result')
      .map(({ tool, sql, filter, query: typed, rowCount, citizenIds = [] }, call) => {
        if (fieldsNamedIn(JSON.stringify(typed ?? ''), ownFields).some(({ sensitive }) => sensitive))
          return undefined;
        if (rowCount === undefined) return undefined;
        const refs =
          citizenIds.length > 0
            ? [0, citizenIds.length - 1].map((row) => formatRef({ position, call, row }))
            : undefined;
        const query = sql ? sqlForModel(sql, ownFields) : filter && filterForModel(filter, ownFields);
        return {
          tool: verbatim(tool),
          query: limitToMode(query, aiMode),
          groupBy: typed?.groupBy.length ? verbatim(typed.groupBy) : undefined,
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
