import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FALLBACK_REASONS, type FallbackReason } from '../../ai/index.js';

/** Says who wrote a text, so that a template is never taken for a model's words. */
export class TextSourceDto {
  @ApiProperty({ type: String, enum: ['rules', 'model'] })
  source!: 'rules' | 'model';

  /** Why the rules answered although a model was asked for. */
  @ApiPropertyOptional({ enum: FALLBACK_REASONS, enumName: 'FallbackReason' })
  fallback?: FallbackReason;
}
