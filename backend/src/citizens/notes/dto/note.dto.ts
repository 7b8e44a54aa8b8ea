import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';

export class NoteDto {
  @ApiProperty() id!: string;
  @ApiProperty() citizenId!: string;
  @ApiProperty() text!: string;
  @ApiProperty({ type: String, nullable: true }) authorName!: string | null;
  @ApiProperty() version!: number;
  @ApiProperty() createdAt!: Date;
  @ApiProperty() updatedAt!: Date;
}

export class NotePageDto extends PageOf(NoteDto) {}
