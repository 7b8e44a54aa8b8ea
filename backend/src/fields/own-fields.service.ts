import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import {
  type FieldType,
  hasChoices,
  newOwnKey,
  newSlot,
  type OwnField,
  withLabels,
} from '../catalogue/index.js';
import { OwnFieldsRepository } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { requireNoLimit, seesSensitive } from '../platform/access/limit.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { FieldDto } from './dto/field.dto.js';
import type { UpdateFieldDto } from './dto/write-field.dto.js';
import { ownFieldOf, requireFewEnoughChoices, requireFreeLabel, requireRoomForField } from './field-rules.js';
import {
  FIELD_CREATED,
  FIELD_RESTORED,
  FIELD_RETIRED,
  FIELD_UPDATED,
  FIELDS_REORDERED,
} from './fields.events.js';
import { MESSAGES } from './fields.messages.js';
import { presentOwnField } from './present-field.js';

export interface NewField {
  /** It must be tidy, and not empty. So must the choices. */
  readonly label: string;
  readonly type: FieldType;
  readonly choices?: readonly string[];
  readonly sensitive?: boolean;
}

/** Adds and changes a municipality's own fields, and audits each change. No record is rewritten. */
@Injectable()
export class OwnFieldsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsRepository,
  ) {}

  create(ctx: Context, field: NewField): Promise<FieldDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [created] = await this.createAll(tx, [field]);
      return presentOwnField(created!, tx.language);
    });
  }

  /** Adds fields within the caller's transaction. Other changes to the tenant's fields wait until it ends. */
  async createAll(tx: Transaction, wanted: readonly NewField[]): Promise<OwnField[]> {
    if (wanted.length === 0) return [];
    if (!seesSensitive(tx) && wanted.some(({ sensitive }) => sensitive)) requireNoLimit(tx);
    await this.fields.lockAll(tx);
    const fields = [...(await this.fields.findWithWithheld(tx))];
    for (const { label, type, choices = [], sensitive = false } of wanted) {
      if (choices.length > 0 && !hasChoices(type)) throw invalidField('choices', MESSAGES.hasNoChoices);
      requireFreeLabel(label, fields);
      requireRoomForField(fields);
      const field: OwnField = {
        id: newId(),
        key: newOwnKey(label, fields),
        label,
        type,
        slot: newSlot(fields),
        choices: withLabels([], choices),
        formerSlots: [],
        sensitive,
        position: (fields.at(-1)?.position ?? 0) + 1,
        retiredAt: null,
      };
      requireFewEnoughChoices(field);
      await this.fields.insert(tx, field);
      await this.audit.record(tx, FIELD_CREATED, {
        subjectId: field.id,
        facts: { type, sensitive },
        details: { label },
      });
      fields.push(field);
    }
    return fields.slice(-wanted.length);
  }

  update(ctx: Context, id: string, edit: UpdateFieldDto): Promise<FieldDto> {
    return this.database.transaction(ctx, async (tx) => {
      const fields = await this.fields.lockAll(tx);
      const field = ownFieldOf(fields, id);
      const before = { label: field.label, sensitive: field.sensitive };
      const after = { label: edit.label ?? field.label, sensitive: edit.sensitive ?? field.sensitive };
      if (after.label !== before.label)
        requireFreeLabel(
          after.label,
          fields.filter((other) => other !== field),
        );
      if (after.label !== before.label || after.sensitive !== before.sensitive) {
        await this.fields.update(tx, field.id, after);
        await this.audit.record(tx, FIELD_UPDATED, {
          subjectId: field.id,
          facts: { sensitive: after.sensitive },
          details: { before, after },
        });
      }
      return presentOwnField({ ...field, ...after }, tx.language);
    });
  }

  /** Sets or clears the sensitive mark again after a restore, if the backup holds the field. */
  async repeatMark(tx: Transaction, id: string, sensitive: boolean): Promise<void> {
    const fields = await this.fields.lockAll(tx);
    if (fields.some((field) => field.id === id)) await this.update(tx, id, { sensitive });
  }

  /** A retired field keeps its values, which come back when it is restored. */
  setRetired(ctx: Context, id: string, isRetired: boolean): Promise<FieldDto> {
    return this.database.transaction(ctx, async (tx) => {
      const fields = await this.fields.lockAll(tx);
      const field = ownFieldOf(fields, id);
      if (isRetired === (field.retiredAt !== null)) return presentOwnField(field, tx.language);
      if (!isRetired) requireRoomForField(fields);
      const retiredAt = isRetired ? new Date() : null;
      await this.fields.update(tx, field.id, { retiredAt });
      await this.audit.record(tx, isRetired ? FIELD_RETIRED : FIELD_RESTORED, {
        subjectId: field.id,
        details: { label: field.label },
      });
      return presentOwnField({ ...field, retiredAt }, tx.language);
    });
  }

  reorder(ctx: Context, ids: readonly string[]): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const known = (await this.fields.lockAll(tx)).map(({ id }) => id);
      const unknown = ids.findIndex((id) => !known.includes(id));
      if (unknown >= 0) throw invalidField(`ids.${unknown}`, MESSAGES.unknownField);
      await this.fields.setOrder(tx, [...new Set([...ids, ...known])]);
      await this.audit.record(tx, FIELDS_REORDERED, { facts: { ids } });
    });
  }
}
