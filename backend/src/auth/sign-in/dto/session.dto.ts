import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';

export class SignInSessionDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, nullable: true }) address!: string | null;
  @ApiProperty({ type: String, nullable: true }) userAgent!: string | null;
  @ApiProperty() current!: boolean;
  @ApiProperty() createdAt!: Date;
  @ApiProperty() refreshedAt!: Date;
}

export class SignInSessionPageDto extends PageOf(SignInSessionDto) {}
