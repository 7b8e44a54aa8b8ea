import { isCitizenField, isOwnKey } from '../../../catalogue/index.js';
import { CitizenFieldsDto } from '../../../citizens/index.js';
import { IdField, ListField, NestedField, VersionField } from '../../../platform/validation/index.js';
import { LABELS, NOT_A_FIELD } from '../../duplicates.messages.js';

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

  @ListField(
    {
      schema: { type: String },
      isValid: (key) => typeof key === 'string' && (isCitizenField(key) || isOwnKey(key)),
      message: NOT_A_FIELD,
    },
    {
      label: LABELS.take,
      optional: true,
      description: 'The keys of the fields to copy from the removed record',
    },
  )
  take?: string[];

  @NestedField(CitizenFieldsDto, { label: LABELS.values, optional: true })
  fields?: CitizenFieldsDto;
}
