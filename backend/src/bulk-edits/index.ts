export {
  type ApplySteps,
  type BulkEdit,
  type EditToUndo,
  requestOf,
  type Selection,
  type UndoSteps,
} from './bulk-edit-kind.js';
export { BulkEditKindsService } from './bulk-edit-kinds.service.js';
export { BULK_EDIT_PREVIEWED } from './bulk-edits.events.js';
export { BulkEditsModule } from './bulk-edits.module.js';
export { BulkEditsService } from './bulk-edits.service.js';
export { RecordSelectionDto } from './dto/bulk-edit-request.dto.js';
export { BulkEditDto } from './dto/bulk-edit.dto.js';
export { SelectedRecordsService } from './selected/selected-records.service.js';
