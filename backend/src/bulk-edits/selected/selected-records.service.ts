import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Catalogue, type Filter, standInHashes } from '../../catalogue/index.js';
import {
  BulkWritesRepository,
  CatalogueService,
  type CitizenFieldsDto,
  type NewValues,
  OwnFieldsRepository,
  SensitiveReadsService,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { type BulkEdit, requestOf, type Selection } from '../bulk-edit-kind.js';
import { BulkEditKindsService } from '../bulk-edit-kinds.service.js';
import { BULK_EDIT_PREVIEWED } from '../bulk-edits.events.js';
import { KIND_LABELS, MESSAGES } from '../bulk-edits.messages.js';
import { BulkEditsService } from '../bulk-edits.service.js';
import type {
  BulkEditPreviewRequestDto,
  BulkEditRequestDto,
  RecordSelectionDto,
} from '../dto/bulk-edit-request.dto.js';
import type { BulkEditDto, BulkEditPreviewDto } from '../dto/bulk-edit.dto.js';
import { readNewValues } from './read-new-values.js';
import { SelectedRecordsRepository } from './selected-records.repository.js';

const SET_VALUES = 'set_values';
const MOVE_TO_BIN = 'move_to_bin';

/** The bulk edits of records that a clerk has selected: new values, and the move to the bin. */
@Injectable()
export class SelectedRecordsService {
  constructor(
    private readonly audit: AuditService,
    private readonly catalogues: CatalogueService,
    private readonly database: DatabaseService,
    private readonly edits: BulkEditsService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly records: SelectedRecordsRepository,
    private readonly sensitiveReads: SensitiveReadsService,
    keyring: KeyringService,
    kinds: BulkEditKindsService,
    writes: BulkWritesRepository,
  ) {
    kinds.register<{ filter?: Filter; set: CitizenFieldsDto }>({
      name: SET_VALUES,
      label: KIND_LABELS.setValues,
      prepare: async (tx, edit) => {
        // A field may have been retired, or given another type, while the edit was waiting.
        const values = await this.valuesOf(tx, requestOf(edit).set);
        const selection = await this.storedSelection(tx, edit);
        return { selection, write: (ids) => writes.setValues(tx, edit.id, ids, values) };
      },
    });
    kinds.register<{ filter?: Filter }>({
      name: MOVE_TO_BIN,
      label: KIND_LABELS.moveToBin,
      prepare: async (tx, edit) => ({
        selection: await this.storedSelection(tx, edit),
        write: (ids) => writes.moveToBin(tx, edit.id, ids),
      }),
      // As with a single record, the bin does not give back one whose number is in use again.
      prepareUndo: async (tx, { id }) => {
        const standIns = standInHashes(await keyring.cipher(tx));
        return { leave: new Set(await tx.withoutArea(() => records.withNumberTaken(tx, id, standIns))) };
      },
    });
  }

  preview(ctx: Context, { set, ...selected }: BulkEditPreviewRequestDto): Promise<BulkEditPreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const selection = await this.selectionOf(tx, selected);
      const preview = await this.records.count(tx, selection, set && (await this.valuesOf(tx, set)));
      const kind = set ? SET_VALUES : MOVE_TO_BIN;
      await this.audit.record(tx, BULK_EDIT_PREVIEWED, { facts: { kind, count: preview.count } });
      return preview;
    });
  }

  setValues(ctx: Context, { ids, filter, set }: BulkEditRequestDto): Promise<BulkEditDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.selectionOf(tx, { ids, filter });
      const { builtIn, own } = await this.valuesOf(tx, set);
      const fields = [...Object.keys(builtIn), ...own.map(({ key }) => key)];
      return this.edits.start(tx, { kind: SET_VALUES, fields, request: { filter, set }, citizenIds: ids });
    });
  }

  moveToBin(ctx: Context, { ids, filter }: RecordSelectionDto): Promise<BulkEditDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.selectionOf(tx, { ids, filter });
      return this.edits.start(tx, { kind: MOVE_TO_BIN, request: { filter }, citizenIds: ids });
    });
  }

  private async valuesOf(tx: Transaction, set: CitizenFieldsDto): Promise<NewValues> {
    return readNewValues(set, await this.ownFields.findAll(tx));
  }

  private async storedSelection(tx: Transaction, edit: BulkEdit<{ filter?: Filter }>): Promise<Selection> {
    return this.select(await this.catalogues.of(tx), {
      ids: edit.citizenIds?.slice(),
      filter: requestOf(edit).filter,
    });
  }

  /** Throws a 400 if the request does not select records properly. A sensitive filter is marked in the audit trail. */
  async selectionOf(tx: Transaction, request: RecordSelectionDto): Promise<Selection> {
    const catalogue = await this.catalogues.of(tx);
    const selection = this.select(catalogue, request);
    await this.sensitiveReads.markQuery(tx, catalogue, { filter: request.filter });
    return selection;
  }

  private select(catalogue: Catalogue, { ids, filter }: RecordSelectionDto): Selection {
    if (filter) catalogue.check(filter);
    if (ids && !filter) return this.records.selection(catalogue, { ids });
    if (filter && !ids) return this.records.selection(catalogue, { filter });
    throw invalidField('ids', MESSAGES.idsOrFilter);
  }
}
