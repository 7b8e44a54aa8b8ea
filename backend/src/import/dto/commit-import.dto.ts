import { EnumField } from '../../platform/validation/index.js';
import { ON_EXISTING, type OnExisting } from '../import-types.js';
import { LABELS } from '../import.messages.js';
import type { Mapping } from '../mapping/mapping.js';
import { MappingField } from './mapping.decorators.js';

export class CommitImportDto {
  @MappingField()
  mapping?: Mapping;

  @EnumField(ON_EXISTING, { label: LABELS.onExisting, default: 'skip' })
  onExisting!: OnExisting;
}
