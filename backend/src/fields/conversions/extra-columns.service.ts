import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { foldedWords, tidy } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  type ApplySteps,
  BULK_EDIT_PREVIEWED,
  type BulkEdit,
  BulkEditKindsService,
  BulkEditsService,
  requestOf,
} from '../../bulk-edits/index.js';
import { headerHashes, specialCategoryIn, suggestType } from '../../catalogue/index.js';
import { BulkWritesRepository, OwnFieldsRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { requireNoLimit } from '../../platform/access/limit.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { ownFieldOf } from '../field-rules.js';
import { EXTRA_COLUMNS_LISTED } from '../fields.events.js';
import { KIND_LABELS, MESSAGES } from '../fields.messages.js';
import { RememberedHeadersRepository } from '../headers/remembered-headers.repository.js';
import { OwnFieldsService } from '../own-fields.service.js';
import { ContentsRepository } from './contents.repository.js';
import { Conversion, type Source } from './conversion.js';
import { fieldToUndo, shapeFor } from './conversion-rules.js';
import type {
  ConversionPreviewDto,
  CreatedFieldDto,
  ExtraColumnPageDto,
  ExtraColumnPreviewRequestDto,
  NewFieldDto,
} from './dto/conversion.dto.js';
import { ExtraColumnsRepository } from './extra-columns.repository.js';
import { previewConversion } from './preview-conversion.js';

const KIND = 'field_from_extra';
const EXAMPLES = 3;

interface Request {
  fieldId: string;
  fromExtra: string;
}

/** Turns a column of `extra` into an own field. */
@Injectable()
export class ExtraColumnsService {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkEdits: BulkEditsService,
    private readonly columns: ExtraColumnsRepository,
    private readonly contents: ContentsRepository,
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsRepository,
    private readonly headers: RememberedHeadersRepository,
    private readonly ownFields: OwnFieldsService,
    private readonly writes: BulkWritesRepository,
    kinds: BulkEditKindsService,
  ) {
    kinds.register<Request>({
      name: KIND,
      label: KIND_LABELS.fromExtra,
      prepare: (tx, edit) => this.prepare(tx, edit),
      checkUndo: async (tx, edit) => void fieldToUndo(await fields.findAll(tx), edit),
      prepareUndo: (tx, edit) => Promise.resolve({ finish: () => headers.forget(tx, edit.id) }),
    });
  }

  list(ctx: Context): Promise<ExtraColumnPageDto> {
    return this.database.transaction(ctx, async (tx) => {
      requireNoLimit(tx);
      const columns = await this.columns.findAll(tx);
      const total = columns[0]?.total ?? 0;
      await this.audit.record(tx, EXTRA_COLUMNS_LISTED, { facts: { total } });
      const items = columns.map(({ name, count, sample }) => {
        const cells = sample.map((cell) => tidy(cell));
        return {
          name,
          count,
          suggestedType: suggestType(name, cells),
          sensitive: specialCategoryIn(foldedWords(name), cells) !== null,
          examples: [...new Set(cells.filter(Boolean))].slice(0, EXAMPLES).map(maskNumbers),
        };
      });
      return { items, total, nextCursor: null };
    });
  }

  preview(
    ctx: Context,
    { fromExtra, ...wanted }: ExtraColumnPreviewRequestDto,
  ): Promise<ConversionPreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const source = await this.survey(tx, fromExtra);
      await this.audit.record(tx, BULK_EDIT_PREVIEWED, { facts: { kind: KIND, count: source.count } });
      return previewConversion(source, shapeFor(fromExtra, source, wanted));
    });
  }

  /** Adds a field. With `fromExtra`, it also starts the bulk edit that moves the column's cells into it. */
  createField(ctx: Context, { fromExtra, ...wanted }: NewFieldDto): Promise<CreatedFieldDto> {
    if (fromExtra === undefined) return this.ownFields.create(ctx, wanted);
    return this.database.transaction(ctx, async (tx) => {
      const { choices } = shapeFor(wanted.label, await this.survey(tx, fromExtra), wanted);
      const field = await this.ownFields.create(tx, {
        ...wanted,
        choices: choices.map(({ label }) => label),
      });
      const request: Request = { fieldId: field.id, fromExtra };
      const { id } = await this.bulkEdits.start(tx, { kind: KIND, fields: [field.key], request });
      return { ...field, bulkEditId: id };
    });
  }

  private async survey(tx: Transaction, extra: string): Promise<Source & { count: number }> {
    requireNoLimit(tx);
    const source = await this.contents.survey(tx, { extra });
    if (source.count === 0) throw invalidField('fromExtra', MESSAGES.unknownExtraColumn);
    return source;
  }

  private async prepare(tx: Transaction, edit: BulkEdit<Request>): Promise<ApplySteps> {
    const { fieldId, fromExtra } = requestOf(edit);
    const field = ownFieldOf(await this.fields.findAll(tx), fieldId);
    const origin = { extra: fromExtra, intoSlot: field.slot };
    const conversion = new Conversion(await this.contents.survey(tx, origin), field);
    const move = { from: { column: 'extra', name: fromExtra }, to: field } as const;
    return {
      selection: this.contents.holders(origin),
      write: async (ids) => {
        const rows = await this.contents.lock(tx, origin, ids);
        const converted = new Map(rows.map((row) => [row.id, conversion.convert(row)]));
        return this.writes.moveValues(tx, { kind: 'fix', id: edit.id }, move, converted);
      },
      finish: async () => {
        // The next file with this column then fills the field, whatever the field is called.
        const [hash] = headerHashes([fromExtra]);
        if (hash) await this.headers.remember(tx, edit.id, { [hash]: field.key });
      },
      undoNotes: { fieldId, toSlot: field.slot },
    };
  }
}
