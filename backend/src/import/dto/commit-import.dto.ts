import { EnumField } from '../../platform/validation/index.js';
import { ON_EXISTING, type OnExisting } from '../import-types.js';
import { LABELS } from '../import.messages.js';
import type { Mapping } from '../mapping/mapping.js';
import { NewFieldsField, type NewImportFieldDto } from './column-field.dto.js';
import { CombinationsField, type ImportCombinationDto } from './combination.dto.js';
import { MappingField } from './mapping.decorators.js';

export class CommitImportDto {
  @MappingField()
  mapping?: Mapping;

  @CombinationsField()
  combinations?: ImportCombinationDto[];

  @NewFieldsField(
    'Fields to create with the import, in the form of `suggestedFields`. Replaces those of the options',
  )
  newFields?: NewImportFieldDto[];

  @EnumField(ON_EXISTING, { label: LABELS.onExisting, default: 'skip' })
  onExisting!: OnExisting;
}
