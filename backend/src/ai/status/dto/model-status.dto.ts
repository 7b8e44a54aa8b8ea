import { ApiProperty } from '@nestjs/swagger';
import { FALLBACK_REASONS, type FallbackReason } from '../../fallback.js';

class PromptStatusDto {
  @ApiProperty() id!: string;
  @ApiProperty() label!: string;
  @ApiProperty() version!: number;
  @ApiProperty() credits!: number;
  @ApiProperty() model!: string;
}

export class ModelStatusDto {
  @ApiProperty({
    enum: FALLBACK_REASONS,
    enumName: 'FallbackReason',
    required: false,
    description: 'Why a call by this user would not reach a model now',
  })
  obstacle?: FallbackReason;

  @ApiProperty({ type: [PromptStatusDto] }) prompts!: PromptStatusDto[];
}
