import type { Language } from '@kutuk/locale/language';
import type { BulkEditKind } from './bulk-edit-kind.js';
import type { BulkEditRow } from './bulk-edits.repository.js';
import type { BulkEditDto } from './dto/bulk-edit.dto.js';

export function presentBulkEdit(edit: BulkEditRow, { label }: BulkEditKind, language: Language): BulkEditDto {
  const { id, kind, status, fields, total, processed, changed, restored, actorName, createdAt } = edit;
  return {
    id,
    kind,
    label: label[language],
    status: status === 'undoing' ? 'running' : status,
    undoing: status === 'undoing',
    fields,
    total,
    processed,
    changed,
    restored,
    left: status === 'undone' ? changed - restored : 0,
    failure: edit.failure?.[language] ?? null,
    actorName,
    createdAt,
  };
}
