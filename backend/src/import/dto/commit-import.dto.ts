import { EnumField } from '../../platform/validation/index.js';
import { MATCH_BY, type MatchBy, ON_EXISTING, type OnExisting } from '../import-types.js';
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

  @EnumField(MATCH_BY, {
    label: LABELS.matchBy,
    optional: true,
    description:
      'The field by which each row’s record is looked for. Left out, that of the options, or else `nationalId`',
  })
  matchBy?: MatchBy;
}
