import { ApiProperty } from '@nestjs/swagger';

export class ImportMessageDto {
  @ApiProperty() code!: string;
  @ApiProperty() message!: string;
}

export class ImportNoticeDto extends ImportMessageDto {
  @ApiProperty({ required: false }) column?: number;
  @ApiProperty({
    required: false,
    description: 'True for an inference, whose code the option `turnedOff` takes',
  })
  canTurnOff?: boolean;
}
