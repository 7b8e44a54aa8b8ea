import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { BULK_EDIT_PREVIEWED, type BulkEditDto, BulkEditsService } from '../../bulk-edits/index.js';
import type { OwnField } from '../../catalogue/index.js';
import { OwnFieldsRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { ownFieldOf } from '../field-rules.js';
import { MESSAGES } from '../fields.messages.js';
import { ContentsRepository } from './contents.repository.js';
import { shapeFor } from './conversion-rules.js';
import type { ConversionPreviewDto, FieldTypeChangeDto } from './dto/conversion.dto.js';
import { previewConversion } from './preview-conversion.js';
import { TYPE_CHANGE, type TypeChangeRequest } from './type-change-kind.service.js';

/** Previews and starts the change of an own field's type. */
@Injectable()
export class TypeChangesService {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkEdits: BulkEditsService,
    private readonly contents: ContentsRepository,
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsRepository,
  ) {}

  preview(ctx: Context, id: string, wanted: FieldTypeChangeDto): Promise<ConversionPreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const field = await this.fieldToChange(tx, id, wanted);
      const source = await this.contents.survey(tx, { key: field.key, slot: field });
      await this.audit.record(tx, BULK_EDIT_PREVIEWED, {
        subjectId: field.id,
        facts: { kind: TYPE_CHANGE, count: source.count },
      });
      return previewConversion(source, shapeFor(field.label, source, wanted));
    });
  }

  /** The field keeps its present type until the bulk edit is done. */
  start(ctx: Context, id: string, wanted: FieldTypeChangeDto): Promise<BulkEditDto> {
    return this.database.transaction(ctx, async (tx) => {
      const field = await this.fieldToChange(tx, id, wanted);
      // This refuses too many choices now, and not only once the job runs.
      shapeFor(field.label, await this.contents.survey(tx, { key: field.key, slot: field }), wanted);
      const running = await this.bulkEdits.lockRunning(tx, TYPE_CHANGE);
      if (running.some(({ fields }) => fields.includes(field.key)))
        throw new Problem(409, 'type_change_running', MESSAGES.typeChangeRunning);
      const request: TypeChangeRequest = { fieldId: field.id, ...wanted };
      return this.bulkEdits.start(tx, { kind: TYPE_CHANGE, fields: [field.key], request });
    });
  }

  private async fieldToChange(tx: Transaction, id: string, { type }: FieldTypeChangeDto): Promise<OwnField> {
    const field = ownFieldOf(await this.fields.findAll(tx), id);
    if (field.type === type) throw invalidField('type', MESSAGES.hasThisType);
    return field;
  }
}
