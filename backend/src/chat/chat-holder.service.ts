import { Injectable } from '@nestjs/common';
import { type Person, PersonalDataService } from '../citizens/index.js';
import type { Transaction } from '../platform/database/transaction.js';
import { INTERRUPTION } from './answers/answer.js';
import { AnswerStoreService } from './answers/answer-store.service.js';
import { ChatHolderRepository } from './chat-holder.repository.js';
import { ACCESS_FILE } from './chat.messages.js';

/**
 * Access, erasure and retention for conversations, proposals, the query log and votes.
 * They are short-lived, so an erasure removes them on an uncertain match too.
 */
@Injectable()
export class ChatHolderService {
  constructor(
    private readonly answers: AnswerStoreService,
    private readonly texts: ChatHolderRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'chats',
      title: ACCESS_FILE.title,
      // The text is left out, because it is about other people too.
      describe: async (tx, person) =>
        (await texts.occurrences(tx, person)).map(({ createdAt, place }) => ({
          [ACCESS_FILE.date[tx.language]]: createdAt,
          [ACCESS_FILE.place[tx.language]]: ACCESS_FILE[place][tx.language],
        })),
      erase: (tx, person) => this.erase(tx, person),
      retention: { category: 'chats', dispose: (tx, before) => texts.deleteOlderThan(tx, before) },
    });
  }

  private async erase(tx: Transaction, person: Person): Promise<number> {
    // An answer under way may hold the person in memory. Once it has been ended, it can store nothing more.
    for (const id of await this.texts.runningAnswerIds(tx)) await this.answers.close(tx, id, INTERRUPTION);

    const messageIds = [
      ...(await this.texts.idsMentioning(tx, 'chat_proposals', person, 'message_id')),
      ...(await this.texts.idsMentioning(tx, 'chat_messages', person)),
    ];
    return (
      (await this.texts.eraseMessages(tx, messageIds)) +
      (await this.texts.clearUnnamedRows(tx)) +
      (await this.texts.deleteMentioning(tx, 'chat_queries', person)) +
      (await this.texts.deleteMentioning(tx, 'chat_votes', person)) +
      (await this.texts.clearSummaries(tx, person))
    );
  }
}
