import { SqlMigration } from '../migration.js';

export class SentQuestions1797827950000 extends SqlMigration {
  protected readonly sql = 'ALTER TABLE chat_messages ADD COLUMN sent_text text';
}
