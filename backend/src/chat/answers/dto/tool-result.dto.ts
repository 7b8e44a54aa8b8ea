import { type Language, LANGUAGES } from '@kutuk/locale/language';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import type { Filter } from '../../../catalogue/index.js';
import { ApiFilterProperty } from '../../../citizens/index.js';
import { ShownResultDto } from '../../queries/dto/shown-result.dto.js';

export const THEMES = ['light', 'dark', 'system'] as const;

export class BrowserActionDto {
  @ApiProperty({ required: false }) path?: string;
  @ApiFilterProperty({ required: false }) filter?: Filter;
  @ApiProperty({ enum: LANGUAGES, required: false }) language?: Language;
  @ApiProperty({ enum: THEMES, required: false }) theme?: (typeof THEMES)[number];
}

export class PageLinkDto {
  @ApiProperty() path!: string;
  @ApiProperty() label!: string;
}

export class ToolResultDto extends PartialType(ShownResultDto) {
  @ApiProperty({ enum: ['tool_result'] }) type!: 'tool_result';
  @ApiProperty() tool!: string;

  @ApiProperty({
    type: BrowserActionDto,
    required: false,
    description: 'What the browser that sent the question should do',
  })
  action?: BrowserActionDto;

  @ApiProperty({
    type: PageLinkDto,
    required: false,
    description: 'A page of the console that the answer offers',
  })
  link?: PageLinkDto;

  @ApiProperty({ required: false }) error?: string;
}
