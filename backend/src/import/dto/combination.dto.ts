import { EnumListField, ListField, NestedListField } from '../../platform/validation/index.js';
import { LABELS } from '../import.messages.js';
import { COMBINABLE_FIELDS, type CombinableField, type Combination } from '../mapping/combination.js';
import { LIMITS } from '../readers/limits.js';
import { COLUMN_ITEM } from './mapping.decorators.js';

export class ImportCombinationDto implements Combination {
  @ListField(COLUMN_ITEM, {
    label: LABELS.columns,
    minItems: 1,
    maxItems: LIMITS.columns,
    unique: true,
    description: 'In the order in which they are joined or tried. For a birth date: day, month, year',
  })
  columns!: number[];

  @EnumListField(COMBINABLE_FIELDS, {
    label: LABELS.fields,
    minItems: 1,
    unique: true,
    description: 'One field, or the fields of one column in the order of their parts',
  })
  fields!: CombinableField[];
}

export function CombinationsField(): PropertyDecorator {
  return NestedListField(ImportCombinationDto, {
    label: LABELS.combinations,
    optional: true,
    maxItems: COMBINABLE_FIELDS.length,
    description:
      'Columns that make one field, and columns that make several. Left out, those that fit the mapping are suggested',
  });
}
