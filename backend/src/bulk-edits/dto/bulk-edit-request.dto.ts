import type { Filter } from '../../catalogue/index.js';
import { CitizenFieldsDto, IsFilter } from '../../citizens/index.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import {
  IdListField,
  IgnoresUnknownFields,
  NestedField,
  TextField,
} from '../../platform/validation/index.js';
import { LABELS } from '../bulk-edits.messages.js';

const MAX_IDS = 20_000;

/** Some records, given by exactly one of `ids` and `filter`. */
export class RecordSelectionDto {
  @IdListField({ label: LABELS.ids, optional: true, minItems: 1, maxItems: MAX_IDS })
  ids?: string[];

  @IsFilter({ optional: true })
  filter?: Filter;
}

export class BulkEditRequestDto extends RecordSelectionDto {
  @NestedField(CitizenFieldsDto, { label: LABELS.set })
  set!: CitizenFieldsDto;
}

export class BulkEditPreviewRequestDto extends RecordSelectionDto {
  @NestedField(CitizenFieldsDto, {
    label: LABELS.set,
    optional: true,
    description: 'Leave it out to preview a move to the bin',
  })
  set?: CitizenFieldsDto;
}

@IgnoresUnknownFields()
export class BulkEditQueryDto extends PageQueryDto {
  @TextField({
    label: LABELS.kinds,
    maxLength: 500,
    optional: true,
    description: 'Only these kinds, separated by commas',
  })
  kinds?: string;
}
