import type { EditToUndo } from '../../bulk-edits/index.js';
import { hasChoices, type OwnField, withLabels } from '../../catalogue/index.js';
import { Problem } from '../../platform/http/problem.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { ownFieldOf, requireFewEnoughChoices } from '../field-rules.js';
import { MESSAGES } from '../fields.messages.js';
import { gatherLabels, type Shape, type Source } from './conversion.js';
import type { FieldTypeChangeDto } from './dto/conversion.dto.js';

/** The type with its choices: those that were given, or else those of the source, or else those that the records name. */
export function shapeFor(
  label: string,
  source: Source,
  { type, choices: given = [] }: FieldTypeChangeDto,
): Shape {
  if (!hasChoices(type)) {
    if (given.length > 0) throw invalidField('choices', MESSAGES.hasNoChoices);
    return { type, choices: [] };
  }
  if (given.length === 0 && source.slot && hasChoices(source.slot.type))
    return { type, choices: source.slot.choices };
  const choices = withLabels([], given.length > 0 ? given : gatherLabels(source, type));
  requireFewEnoughChoices({ label, choices });
  return { type, choices };
}

/** The field that a conversion filled, or nothing if it failed. A later change of type must be undone first. */
export function fieldToUndo(fields: readonly OwnField[], { undoNotes }: EditToUndo): OwnField | undefined {
  if (!undoNotes) return undefined;
  const field = ownFieldOf(fields, undoNotes['fieldId']!);
  if (field.slot === undoNotes['toSlot']) return field;
  throw new Problem(409, 'type_changed_since', MESSAGES.typeChangedSince);
}
