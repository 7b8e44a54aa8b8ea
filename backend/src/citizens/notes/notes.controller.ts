import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { NoteDto, NotePageDto } from './dto/note.dto.js';
import { CreateNoteDto, UpdateNoteDto } from './dto/write-note.dto.js';
import { NotesService } from './notes.service.js';

@Controller()
export class NotesController {
  constructor(private readonly notes: NotesService) {}

  @Get('citizens/:id/notes')
  @ApiOperation({ summary: 'List a resident’s notes, newest first' })
  @Allow('citizens:read')
  @Reply(NotePageDto)
  listNotes(@Ctx() ctx: Context, @Id() id: string, @Query() query: PageQueryDto): Promise<NotePageDto> {
    return this.notes.view(ctx, id, query);
  }

  @Post('citizens/:id/notes')
  @ApiOperation({ summary: 'Add a note to a resident' })
  @Allow('citizens:write')
  @Reply(NoteDto, 201)
  addNote(@Ctx() ctx: Context, @Id() id: string, @Body() { text }: CreateNoteDto): Promise<NoteDto> {
    return this.notes.add(ctx, id, text);
  }

  @Patch('notes/:id')
  @ApiOperation({ summary: 'Change a note’s text' })
  @Allow('citizens:write')
  @Reply(NoteDto)
  editNote(@Ctx() ctx: Context, @Id() id: string, @Body() edit: UpdateNoteDto): Promise<NoteDto> {
    return this.notes.edit(ctx, id, edit);
  }

  @Delete('notes/:id')
  @ApiOperation({ summary: 'Delete a note' })
  @Allow('citizens:write')
  @NoReply()
  deleteNote(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.notes.delete(ctx, id);
  }

  @Post('notes/:id/restore')
  @ApiOperation({ summary: 'Restore a deleted note' })
  @Allow('citizens:write')
  @Reply(NoteDto)
  restoreNote(@Ctx() ctx: Context, @Id() id: string): Promise<NoteDto> {
    return this.notes.restore(ctx, id);
  }
}
