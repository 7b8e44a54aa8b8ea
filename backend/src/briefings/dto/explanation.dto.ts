import { ApiProperty } from '@nestjs/swagger';
import { TextSourceDto } from './text-source.dto.js';

export class ExplanationDto extends TextSourceDto {
  @ApiProperty() text!: string;
  @ApiProperty() creditsUsed!: number;
}
