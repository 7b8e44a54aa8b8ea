import { CITIZEN_FIELDS, type CitizenField } from '../../../catalogue/index.js';
import { CitizenFieldsDto } from '../../../citizens/index.js';
import { EnumListField, IdField, NestedField, VersionField } from '../../../platform/validation/index.js';
import { LABELS } from '../../duplicates.messages.js';

export class MergePairDto {
  @IdField({ label: LABELS.keptRecord }) keepId!: string;
  @IdField({ label: LABELS.removedRecord }) removeId!: string;
}

const OPTIONAL_VERSION = {
  optional: true,
  description: 'Refuses the merge if the record has changed since this version',
};

export class MergeRequestDto extends MergePairDto {
  @VersionField(OPTIONAL_VERSION) keepVersion?: number;
  @VersionField(OPTIONAL_VERSION) removeVersion?: number;

  @EnumListField(CITIZEN_FIELDS, {
    label: LABELS.take,
    optional: true,
    description: 'Fields to copy from the removed record',
  })
  take?: CitizenField[];

  @NestedField(CitizenFieldsDto, { label: LABELS.values, optional: true })
  fields?: CitizenFieldsDto;
}
