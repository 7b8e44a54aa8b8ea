import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { CITIZEN_FIELDS, type CitizenValues, type RecordValues } from '../../catalogue/index.js';
import {
  applyPatch,
  changesBetween,
  CitizenFieldsDto,
  CitizensRepository,
  CitizensService,
  NO_VALUES,
  OwnFieldsRepository,
  requireNameOrNumber,
  valuesOf,
} from '../../citizens/index.js';
import { mergedValues, MergesService } from '../../duplicates/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { validateDto } from '../../platform/validation/index.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { CHAT_ERRORS } from '../chat.messages.js';
import { refShape, residentFieldsShape } from './input-shapes.js';
import { ProposingToolsService, requireChanges } from './proposing-tools.service.js';
import { defineTool } from './tool.js';

const CREATE_RESIDENT = defineTool({
  name: 'create_resident',
  description: 'Proposes a new record. It needs a name or an identity number.',
  input: z.object({ fields: residentFieldsShape }),
  permission: 'citizens:write',
});

const UPDATE_RESIDENT = defineTool({
  name: 'update_resident',
  description: 'Proposes new values for a record. Give only the fields that change; null empties one.',
  input: z.object({ ref: refShape, fields: residentFieldsShape }),
  permission: 'citizens:write',
});

const DELETE_RESIDENT = defineTool({
  name: 'delete_resident',
  description: 'Proposes moving a record to the bin.',
  input: z.object({ ref: refShape }),
  permission: 'citizens:write',
});

const MERGE_RESIDENTS = defineTool({
  name: 'merge_residents',
  description:
    'Proposes merging two records of one person. Empty fields of the kept one are filled from the other.',
  input: z.object({
    keep: refShape,
    remove: refShape,
    take: z
      .array(z.enum(CITIZEN_FIELDS))
      .default([])
      .describe("Fields in which the removed record's value wins"),
  }),
  permission: 'citizens:write',
});

export const RESIDENT_TOOLS = [CREATE_RESIDENT, UPDATE_RESIDENT, DELETE_RESIDENT, MERGE_RESIDENTS];

/** A card's heading, with enough detail to tell people of the same name apart. */
export function subjectOf(
  person: Pick<CitizenValues, 'givenName' | 'familyName' | 'birthDate' | 'district'>,
): string | null {
  const name = [person.givenName, person.familyName].filter(Boolean).join(' ');
  return [name, person.birthDate?.slice(0, 4), person.district].filter(Boolean).join(' · ') || null;
}

@Injectable()
export class ResidentToolsService {
  constructor(
    private readonly citizens: CitizensService,
    private readonly keyring: KeyringService,
    private readonly merges: MergesService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly store: CitizensRepository,
    private readonly tools: ProposingToolsService,
  ) {
    this.handleEdits();
    this.handleMerge();
  }

  private handleEdits(): void {
    this.tools.handle(CREATE_RESIDENT, {
      prepare: async (tx, input) => {
        const fields = await validateDto(CitizenFieldsDto, input.fields);
        const own = await this.ownFields.findAll(tx);
        const values = applyPatch(NO_VALUES, fields, own);
        requireNameOrNumber(values);
        return {
          card: { subject: subjectOf(values), citizenIds: [], changes: changesBetween({}, values, own) },
          change: fields,
        };
      },
      apply: async (tx, fields) => (await this.citizens.create(tx, fields)).id,
    });
    this.tools.handle(UPDATE_RESIDENT, {
      prepare: async (tx, { ref, ...input }, { resolve }) => {
        const fields = await validateDto(CitizenFieldsDto, input.fields);
        const { id, version, values } = await this.read(tx, await resolve(tx, ref));
        const own = await this.ownFields.findAll(tx);
        const changes = requireChanges(changesBetween(values, applyPatch(values, fields, own), own));
        return {
          card: { subject: subjectOf(values), citizenIds: [id], changes },
          change: { id, version, fields },
        };
      },
      apply: async (tx, { id, version, fields }) =>
        void (await this.citizens.update(tx, id, version, fields)),
    });
    this.tools.handle(DELETE_RESIDENT, {
      prepare: async (tx, { ref }, { resolve }) => {
        const { id, version, values } = await this.read(tx, await resolve(tx, ref));
        const changes = changesBetween(values, {}, await this.ownFields.findAll(tx));
        const card = { subject: subjectOf(values), citizenIds: [id], changes };
        return { card, change: { id, version } };
      },
      apply: async (tx, { id, version }) => void (await this.citizens.moveToBin(tx, id, version)),
    });
  }

  private handleMerge(): void {
    this.tools.handle(MERGE_RESIDENTS, {
      prepare: async (tx, input, { resolve }) => {
        const kept = await this.read(tx, await resolve(tx, input.keep));
        const removed = await this.read(tx, await resolve(tx, input.remove));
        if (kept.id === removed.id) throw invalidField('remove', CHAT_ERRORS.sameRecord);
        const take = CITIZEN_FIELDS.filter(
          (field) => input.take.includes(field) || kept.values[field] === null,
        );
        const own = await this.ownFields.findAll(tx);
        const merged = mergedValues(kept.values, removed.values, { take }, own);
        return {
          card: {
            subject: subjectOf(kept.values),
            citizenIds: [kept.id, removed.id],
            changes: changesBetween(kept.values, merged, own),
            removed: {
              subject: subjectOf(removed.values),
              changes: changesBetween(removed.values, merged, own).filter(({ before }) => before),
            },
          },
          change: {
            keepId: kept.id,
            removeId: removed.id,
            keepVersion: kept.version,
            removeVersion: removed.version,
            take,
          },
        };
      },
      apply: async (tx, request) => void (await this.merges.merge(tx, request)),
    });
  }

  private async read(
    tx: Transaction,
    id: string,
  ): Promise<{ id: string; version: number; values: RecordValues }> {
    const row = await this.store.resolve(tx, id);
    const extra = (await this.ownFields.sensitiveValues(tx)).visibleCells(row.extra);
    return {
      id: row.id,
      version: row.version,
      values: { ...valuesOf(row, await this.keyring.cipher(tx)), extra },
    };
  }
}
