import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../../platform/http/paging.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import {
  type NewNote,
  newNoteSchema,
  type Note,
  type NoteEdit,
  noteEditSchema,
  notePageSchema,
  noteSchema,
} from './note.schemas.js';
import { NotesService } from './notes.service.js';

@Controller()
export class NotesController {
  constructor(private readonly notes: NotesService) {}

  @Get('citizens/:id/notes')
  @Allow('citizens:read')
  @Reply(notePageSchema)
  listNotes(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Note>> {
    return this.notes.list(ctx, id, query);
  }

  @Post('citizens/:id/notes')
  @Allow('citizens:write')
  @Reply(noteSchema, 201)
  addNote(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: newNoteSchema }) { text }: NewNote,
  ): Promise<Note> {
    return this.notes.add(ctx, id, text);
  }

  @Patch('notes/:id')
  @Allow('citizens:write')
  @Reply(noteSchema)
  editNote(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: noteEditSchema }) edit: NoteEdit,
  ): Promise<Note> {
    return this.notes.edit(ctx, id, edit);
  }

  @Delete('notes/:id')
  @Allow('citizens:write')
  @NoReply()
  deleteNote(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.notes.delete(ctx, id);
  }

  @Post('notes/:id/restore')
  @Allow('citizens:write')
  @Reply(noteSchema)
  restoreNote(@Ctx() ctx: Context, @Id() id: string): Promise<Note> {
    return this.notes.restore(ctx, id);
  }
}
