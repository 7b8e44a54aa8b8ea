import { Injectable } from '@nestjs/common';
import {
  type ApplySteps,
  type BulkEdit,
  BulkEditKindsService,
  type EditToUndo,
  requestOf,
  type UndoSteps,
} from '../../bulk-edits/index.js';
import { newSlot, type OwnField, type Slot } from '../../catalogue/index.js';
import {
  BulkWritesRepository,
  type Change,
  type OwnContent,
  OwnFieldsRepository,
} from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ownFieldOf } from '../field-rules.js';
import { KIND_LABELS } from '../fields.messages.js';
import { ContentsRepository } from './contents.repository.js';
import { Conversion } from './conversion.js';
import { fieldToUndo, shapeFor } from './conversion-rules.js';
import type { FieldTypeChangeDto } from './dto/conversion.dto.js';

export const TYPE_CHANGE = 'field_type';
export type TypeChangeRequest = FieldTypeChangeDto & { fieldId: string };

/** The bulk edit that moves a field's values into a slot of another type, and its undo. */
@Injectable()
export class TypeChangeKindService {
  constructor(
    private readonly contents: ContentsRepository,
    private readonly fields: OwnFieldsRepository,
    private readonly writes: BulkWritesRepository,
    kinds: BulkEditKindsService,
  ) {
    kinds.register<TypeChangeRequest>({
      name: TYPE_CHANGE,
      label: KIND_LABELS.typeChange,
      undoPermission: 'staff:manage',
      prepare: (tx, edit) => this.prepare(tx, edit),
      checkUndo: async (tx, edit) => void fieldToUndo(await fields.findAll(tx), edit),
      prepareUndo: (tx, edit) => this.prepareUndo(tx, edit),
    });
  }

  private async prepare(tx: Transaction, edit: BulkEdit<TypeChangeRequest>): Promise<ApplySteps> {
    const { fieldId, ...wanted } = requestOf(edit);
    const fields = await this.fields.lockSlots(tx);
    const field = ownFieldOf(fields, fieldId);
    const origin = { key: field.key, slot: field };
    const source = await this.contents.survey(tx, origin);
    const to: Slot = { slot: newSlot(fields), ...shapeFor(field.label, source, wanted) };
    const conversion = new Conversion(source, to);
    await this.switchSlot(tx, field, to);
    return {
      selection: this.contents.holders(origin),
      write: (ids) =>
        this.move(tx, { kind: 'fix', id: edit.id }, field, to, ids, (row) => conversion.convert(row)),
      undoNotes: { fieldId, fromSlot: field.slot, toSlot: to.slot },
    };
  }

  private async prepareUndo(tx: Transaction, edit: EditToUndo): Promise<UndoSteps> {
    const field = fieldToUndo(await this.fields.lockSlots(tx), edit);
    const former = field?.formerSlots.find(({ slot }) => slot === edit.undoNotes?.['fromSlot']);
    if (!field || !former) return {};
    await this.switchSlot(tx, field, former);
    return { finish: () => this.carryBack(tx, edit.id, field, former) };
  }

  /**
   * The undo leaves records that were changed since, but their values must still follow the field back.
   * A value that nobody has touched becomes exactly what it was, and any other is converted.
   */
  private async carryBack(tx: Transaction, editId: string, field: OwnField, former: Slot): Promise<void> {
    const origin = { key: field.key, slot: field };
    const conversion = new Conversion(await this.contents.survey(tx, origin), former);
    const slots = { key: field.key, fromSlot: former.slot, toSlot: field.slot };
    for await (const ids of this.contents.holderChunks(tx, { ...origin, intoSlot: former.slot })) {
      const originals = await this.contents.beforeTypeChange(tx, editId, slots, ids);
      await this.move(
        tx,
        { kind: 'undo' },
        field,
        former,
        ids,
        (row) => originals.get(row.id) ?? conversion.convert(row),
      );
    }
  }

  /** A record that holds only an unreadable cell, which still does not fit, gets no new version. */
  private async move(
    tx: Transaction,
    change: Change,
    field: OwnField,
    { slot }: Slot,
    ids: string[],
    convert: (row: OwnContent & { id: string }) => OwnContent,
  ): Promise<number> {
    const moved = new Map<string, OwnContent>();
    for (const row of await this.contents.lock(tx, { key: field.key, slot: field }, ids)) {
      const content = convert(row);
      if (row.value !== null || content.value !== null) moved.set(row.id, content);
    }
    const move = { from: { column: 'custom', name: field.slot }, to: { key: field.key, slot } } as const;
    return this.writes.moveValues(tx, change, move, moved);
  }

  /** The slot that the field leaves stays listed, so that old versions can be read and no other field takes it. */
  private switchSlot(tx: Transaction, field: OwnField, to: Slot): Promise<void> {
    const left: Slot = { slot: field.slot, type: field.type, choices: field.choices };
    const formerSlots = [...field.formerSlots.filter(({ slot }) => slot !== to.slot), left];
    return this.fields.update(tx, field.id, { ...to, formerSlots });
  }
}
