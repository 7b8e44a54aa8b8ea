import { PageQueryDto } from '../../../platform/http/page.dto.js';
import {
  EnumListField,
  IdField,
  IgnoresUnknownFields,
  IntegerField,
  NameField,
} from '../../../platform/validation/index.js';
import { LABELS } from '../../auth.messages.js';
import { LimitRequestDto } from '../../limits/dto/limit.dto.js';
import { type Scope, SCOPES } from '../scopes.js';

export class ApiKeyQueryDto extends PageQueryDto {
  @IdField({ label: LABELS.createdBy, optional: true, description: 'Only the keys that this user made' })
  createdBy?: string;
}

@IgnoresUnknownFields()
export class CreateApiKeyDto extends LimitRequestDto {
  @NameField()
  name!: string;

  @EnumListField(SCOPES, {
    label: LABELS.scopes,
    enumName: 'ApiKeyScope',
    minItems: 1,
    maxItems: SCOPES.length,
  })
  scopes!: Scope[];

  @IntegerField({ label: LABELS.expiresInDays, min: 1, max: 730 })
  expiresInDays!: number;
}
