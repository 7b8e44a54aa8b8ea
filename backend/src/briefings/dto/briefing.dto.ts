import { ApiProperty } from '@nestjs/swagger';
import { TextSourceDto } from './text-source.dto.js';

export class BriefingDto extends TextSourceDto {
  @ApiProperty() text!: string;
  @ApiProperty() generatedAt!: Date;
  @ApiProperty({ description: 'A model is writing a newer one: ask again shortly' }) isWriting!: boolean;
  @ApiProperty({ description: 'The register has changed since the text was written' }) isOutdated!: boolean;
}
