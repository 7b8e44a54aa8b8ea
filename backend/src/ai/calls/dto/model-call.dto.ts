import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import { ERROR_CODES } from '../../providers/model-error.js';
import type { SendingMode } from '../../redaction/redactor.js';
import type { ModelCallEntity } from '../entities/model-call.entity.js';

export class ModelCallDto {
  @ApiProperty() id!: string;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: String, nullable: true }) actorName!: string | null;
  @ApiProperty() prompt!: string;
  @ApiProperty() label!: string;
  @ApiProperty() version!: number;
  @ApiProperty({ type: String, enum: ['private', 'full'] }) mode!: SendingMode;
  @ApiProperty() provider!: string;
  @ApiProperty() model!: string;

  @ApiProperty({ type: String, enum: ['ok', 'unfinished', ...ERROR_CODES] })
  outcome!: ModelCallEntity['outcome'];

  @ApiProperty() inputTokens!: number;

  @ApiProperty({ description: 'The part of the input that the provider read from its cache' })
  cachedTokens!: number;

  @ApiProperty() outputTokens!: number;
  @ApiProperty({ type: Number, nullable: true }) durationMs!: number | null;

  @ApiProperty({
    type: Number,
    nullable: true,
    description: 'Estimated from list prices, where they are known',
  })
  costUsd!: number | null;

  @ApiProperty({ description: 'When an answer takes several calls, the last one carries the charge' })
  credits!: number;
}

export class ModelCallPageDto extends PageOf(ModelCallDto) {}

export class ModelCallDetailDto extends ModelCallDto {
  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The body as it was posted; null once erased or past its retention',
  })
  request!: string | null;

  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The reply’s parts as JSON, before placeholders were put back',
  })
  reply!: string | null;
}
