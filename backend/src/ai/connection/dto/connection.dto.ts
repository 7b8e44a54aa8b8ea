import { ApiProperty } from '@nestjs/swagger';
import { ERROR_CODES, type ErrorCode } from '../../providers/model-error.js';

export class ProviderFailureDto {
  @ApiProperty({ format: 'date-time' }) at!: string;
  @ApiProperty() model!: string;
  @ApiProperty({ type: String, enum: ERROR_CODES }) code!: ErrorCode;
  @ApiProperty({ type: Number, nullable: true, description: 'The HTTP status' }) status!: number | null;

  @ApiProperty({
    type: String,
    nullable: true,
    description: 'What the provider said, with … for every word that could be personal',
  })
  detail!: string | null;
}

export class ModelConnectionDto {
  @ApiProperty({ type: String, nullable: true, description: 'Null when no model is set up' })
  provider!: string | null;

  @ApiProperty({ type: [String] }) models!: string[];
  @ApiProperty({ type: ProviderFailureDto, required: false }) latestFailure?: ProviderFailureDto;
}

export class ModelTestDto {
  @ApiProperty() model!: string;
  @ApiProperty() durationMs!: number;

  @ApiProperty({ type: ProviderFailureDto, required: false, description: 'Absent if the model answered' })
  failure?: ProviderFailureDto;
}

export class ConnectionTestDto {
  @ApiProperty({ type: [ModelTestDto] }) results!: ModelTestDto[];
}
