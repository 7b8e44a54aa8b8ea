import { Injectable } from '@nestjs/common';
import { actorNames, AuditService, type EventType } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { NOTE_ADDED, NOTE_DELETED, NOTE_EDITED, NOTE_RESTORED, NOTES_VIEWED } from '../citizens.events.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import { requireVersion } from '../record/require-version.js';
import type { NoteDto } from './dto/note.dto.js';
import type { UpdateNoteDto } from './dto/write-note.dto.js';
import type { NoteEntity } from './entities/note.entity.js';
import { NotesRepository } from './notes.repository.js';

@Injectable()
export class NotesService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly notes: NotesRepository,
  ) {}

  view(ctx: Context, citizenId: string, query: PageQuery): Promise<Page<NoteDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.list(tx, citizenId, query);
      const subjectId = page.items[0]?.citizenId;
      // An empty page shows nothing about the resident.
      if (subjectId)
        await this.audit.record(tx, NOTES_VIEWED, { subjectId, facts: { shown: page.items.length } });
      return page;
    });
  }

  /** The same page as `view` gives, for callers that write their own audit event. */
  list(ctx: Context, citizenId: string, query: PageQuery): Promise<Page<NoteDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const { id } = await this.citizens.resolve(tx, citizenId);
      const page = await this.notes.pageOfCitizen(tx, id, query);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<NoteDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [note] = await this.present(tx, [found(await this.notes.find(tx, id))]);
      return note!;
    });
  }

  add(ctx: Context, citizenId: string, text: string): Promise<NoteDto> {
    return this.database.transaction(ctx, async (tx) => {
      // The lock keeps a merge from moving the record's notes while this one is added.
      await this.citizens.lock(tx, citizenId);
      const id = await this.notes.insert(tx, citizenId, text);
      await this.audit.record(tx, NOTE_ADDED, {
        subjectId: citizenId,
        facts: { noteId: id },
        details: { after: { text } },
      });
      return this.get(tx, id);
    });
  }

  edit(ctx: Context, id: string, { text, version }: UpdateNoteDto): Promise<NoteDto> {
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

  restore(ctx: Context, id: string): Promise<NoteDto> {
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
    const note = found(await this.notes.lock(tx, id, event === NOTE_RESTORED ? 'deleted' : 'live'));
    await this.citizens.resolve(tx, note.citizenId);
    requireVersion(note, version);
    await this.notes.update(tx, note, columns);
    const shown = ({ text, deletedAt }: NoteEntity): object => ({ text: deletedAt ? null : text });
    await this.audit.record(tx, event, {
      subjectId: note.citizenId,
      facts: { noteId: id },
      details: { before: shown(note), after: shown({ ...note, ...columns }) },
    });
  }

  private async present(tx: Transaction, notes: NoteEntity[]): Promise<NoteDto[]> {
    const names = await actorNames(
      tx,
      notes.map((note) => note.authorId),
    );
    return notes.map(({ id, citizenId, text, authorId, version, createdAt, updatedAt }) => ({
      id,
      citizenId,
      text,
      authorName: names.get(authorId) ?? null,
      version,
      createdAt,
      updatedAt,
    }));
  }
}
