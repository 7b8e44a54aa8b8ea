import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  CitizensRepository,
  CreateNoteDto,
  type NoteDto,
  NotesService,
  requireVersion,
} from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { validateDto } from '../../platform/validation/index.js';
import type { ProposalCardDto } from '../proposals/dto/proposal.dto.js';
import { noteTextShape, refShape } from './input-shapes.js';
import { ProposingToolsService } from './proposing-tools.service.js';
import { MAX_NOTES } from './reading-tools.service.js';
import { subjectOf } from './resident-tools.service.js';
import { defineTool } from './tool.js';

const note = z.int().min(1).max(MAX_NOTES).describe('Its number in read_record: 1 is the newest');

const ADD_NOTE = defineTool({
  name: 'add_note',
  description: 'Proposes a note on a record.',
  input: z.object({ ref: refShape, text: noteTextShape }),
  permission: 'citizens:write',
});

const EDIT_NOTE = defineTool({
  name: 'edit_note',
  description: 'Proposes a new text for a note.',
  input: z.object({ ref: refShape, note, text: noteTextShape }),
  permission: 'citizens:write',
});

const DELETE_NOTE = defineTool({
  name: 'delete_note',
  description: 'Proposes deleting a note.',
  input: z.object({ ref: refShape, note }),
  permission: 'citizens:write',
});

export const NOTE_TOOLS = [ADD_NOTE, EDIT_NOTE, DELETE_NOTE];

@Injectable()
export class NoteToolsService {
  constructor(
    private readonly notes: NotesService,
    private readonly store: CitizensRepository,
    tools: ProposingToolsService,
  ) {
    tools.handle(ADD_NOTE, {
      prepare: async (tx, { ref, ...input }, { resolve }) => {
        const { text } = await validateDto(CreateNoteDto, input);
        const { id, version } = await store.resolve(tx, await resolve(tx, ref));
        return { card: await this.cardOf(tx, id, null, text), change: { id, version, text } };
      },
      apply: async (tx, { id, version, text }) => {
        requireVersion(await store.lock(tx, id), version);
        await notes.add(tx, id, text);
      },
    });
    tools.handle(EDIT_NOTE, {
      prepare: async (tx, { ref, note, ...input }, { resolve }) => {
        const { text } = await validateDto(CreateNoteDto, input);
        const { id, version, citizenId, text: before } = await this.find(tx, await resolve(tx, ref), note);
        return { card: await this.cardOf(tx, citizenId, before, text), change: { id, version, text } };
      },
      apply: async (tx, { id, ...edit }) => void (await notes.edit(tx, id, edit)),
    });
    tools.handle(DELETE_NOTE, {
      prepare: async (tx, { ref, note }, { resolve }) => {
        const { id, version, citizenId, text: before } = await this.find(tx, await resolve(tx, ref), note);
        return { card: await this.cardOf(tx, citizenId, before, null), change: { id, version } };
      },
      apply: (tx, { id, version }) => notes.delete(tx, id, version),
    });
  }

  private async find(tx: Transaction, citizenId: string, number: number): Promise<NoteDto> {
    return found((await this.notes.list(tx, citizenId, { limit: number })).items[number - 1]);
  }

  private async cardOf(
    tx: Transaction,
    citizenId: string,
    before: string | null,
    after: string | null,
  ): Promise<ProposalCardDto> {
    const subject = subjectOf(await this.store.resolve(tx, citizenId));
    return { subject, citizenIds: [citizenId], changes: [{ field: 'note', before, after }] };
  }
}
