import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';

export class ChatDto {
  @ApiProperty() id!: string;

  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The start of the first question, until it is renamed',
  })
  title!: string | null;

  @ApiProperty() createdAt!: Date;
  @ApiProperty() updatedAt!: Date;
}

export class ChatPageDto extends PageOf(ChatDto) {}
