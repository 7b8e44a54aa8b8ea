import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { NoteEntity } from './entities/note.entity.js';

export type NoteState = 'live' | 'deleted';

@Injectable()
export class NotesRepository {
  pageOfCitizen(tx: Transaction, citizenId: string, query: PageQuery): Promise<Page<NoteEntity>> {
    return newestFirst(tx.repository(NoteEntity), query, { citizenId, deletedAt: IsNull() });
  }

  find(tx: Transaction, id: string): Promise<NoteEntity | null> {
    return tx.repository(NoteEntity).findOneBy({ id, deletedAt: IsNull() });
  }

  lock(tx: Transaction, id: string, state: NoteState): Promise<NoteEntity | null> {
    return tx.repository(NoteEntity).findOne({
      where: { id, deletedAt: state === 'live' ? IsNull() : Not(IsNull()) },
      lock: { mode: 'pessimistic_write' },
    });
  }

  /** Returns the new note's id. */
  async insert(tx: Transaction, citizenId: string, text: string): Promise<string> {
    const id = newId();
    await tx.repository(NoteEntity).insert({ id, citizenId, text, authorId: tx.actor.id });
    return id;
  }

  async update(tx: Transaction, note: NoteEntity, columns: Partial<NoteEntity>): Promise<void> {
    await tx.repository(NoteEntity).update({ id: note.id }, { ...columns, version: note.version + 1 });
  }
}
