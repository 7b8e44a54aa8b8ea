import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { AuditService, type EventType } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { NOTE_ADDED, NOTE_DELETED, NOTE_EDITED, NOTE_RESTORED } from '../citizen-events.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import { requireVersion } from '../record/require-version.js';
import { NoteEntity } from './note.entity.js';
import type { Note, NoteEdit } from './note.schemas.js';

@Injectable()
export class NotesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly store: CitizensRepository,
  ) {}

  list(ctx: Context, citizenId: string, query: PageQuery): Promise<Page<Note>> {
    return this.database.transaction(ctx, async (tx) => {
      const { id } = await this.store.resolve(tx, citizenId);
      const page = await newestFirst(tx.repository(NoteEntity), query, {
        citizenId: id,
        deletedAt: IsNull(),
      });
      return {
        ...page,
        items: await this.read(
          tx,
          page.items.map((note) => note.id),
        ),
      };
    });
  }

  get(ctx: Context, id: string): Promise<Note> {
    return this.database.transaction(ctx, async (tx) => found((await this.read(tx, [id]))[0]));
  }

  add(ctx: Context, citizenId: string, text: string): Promise<Note> {
    return this.database.transaction(ctx, async (tx) => {
      // The lock keeps a merge from moving the record's notes while this one is added.
      await this.store.lock(tx, citizenId);
      const id = newId();
      await tx.repository(NoteEntity).insert({ id, citizenId, text, authorId: ctx.actor.id });
      await this.audit.record(tx, NOTE_ADDED, {
        subjectId: citizenId,
        facts: { noteId: id },
        details: { after: { text } },
      });
      return this.get(tx, id);
    });
  }

  edit(ctx: Context, id: string, { text, version }: NoteEdit): Promise<Note> {
    return this.database.transaction(ctx, async (tx) => {
      await this.change(tx, NOTE_EDITED, id, { text, updatedAt: new Date() }, version);
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string, version?: number): Promise<void> {
    return this.database.transaction(ctx, (tx) =>
      this.change(tx, NOTE_DELETED, id, { deletedAt: new Date() }, version),
    );
  }

  restore(ctx: Context, id: string): Promise<Note> {
    return this.database.transaction(ctx, async (tx) => {
      await this.change(tx, NOTE_RESTORED, id, { deletedAt: null });
      return this.get(tx, id);
    });
  }

  private async change(
    tx: Transaction,
    event: EventType,
    id: string,
    columns: Partial<NoteEntity>,
    version?: number,
  ): Promise<void> {
    const where = { id, deletedAt: event === NOTE_RESTORED ? Not(IsNull()) : IsNull() };
    const note = found(
      await tx.repository(NoteEntity).findOne({ where, lock: { mode: 'pessimistic_write' } }),
    );
    await this.store.resolve(tx, note.citizenId);
    requireVersion(note, version);
    await tx.repository(NoteEntity).update({ id }, { ...columns, version: note.version + 1 });
    const shown = ({ text, deletedAt }: NoteEntity): object => ({ text: deletedAt ? null : text });
    await this.audit.record(tx, event, {
      subjectId: note.citizenId,
      facts: { noteId: id },
      details: { before: shown(note), after: shown({ ...note, ...columns }) },
    });
  }

  private async read(tx: Transaction, ids: string[]): Promise<Note[]> {
    if (ids.length === 0) return [];
    return tx.query<Note>(
      `SELECT id, citizen_id AS "citizenId", text, version, created_at AS "createdAt", updated_at AS "updatedAt",
         (SELECT name FROM actors WHERE actors.id = author_id) AS "authorName"
       FROM notes WHERE id = ANY($1) AND deleted_at IS NULL ORDER BY id DESC`,
      [ids],
    );
  }
}
