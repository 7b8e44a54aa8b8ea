import { ApiProperty } from '@nestjs/swagger';
import { ANY_VALUE } from '../../../platform/http/openapi-schemas.js';
import { ProposalDto } from '../../proposals/dto/proposal.dto.js';
import { type Source, SOURCES } from '../../queries/plan.js';
import { ToolResultDto } from './tool-result.dto.js';
import { UnionOf } from './union-of.js';

export const ENDINGS = ['done', 'stopped', 'failed', 'interrupted', 'erased'] as const;
export type Ending = (typeof ENDINGS)[number];

/** Why the rules answered though a model is set up, or that a model's answer was cut short. */
export const NOTICES = [
  'insufficient_credits',
  'daily_cap',
  'provider_down',
  'bad_reply',
  'refused',
  'cut',
] as const;
export type Notice = (typeof NOTICES)[number];

class AnswerTokenDto {
  @ApiProperty({ enum: ['token'] }) type!: 'token';
  @ApiProperty() text!: string;
}

class AnswerTextDto {
  @ApiProperty({ enum: ['text'] }) type!: 'text';
  @ApiProperty() text!: string;
}

class AnswerThinkingDto {
  @ApiProperty({ enum: ['thinking'] }) type!: 'thinking';
  @ApiProperty() text!: string;
}

class ToolUseDto {
  @ApiProperty({ enum: ['tool_use'] }) type!: 'tool_use';
  @ApiProperty() tool!: string;
  @ApiProperty(ANY_VALUE) input!: unknown;
}

class ApprovalRequiredDto {
  @ApiProperty({ enum: ['approval_required'] }) type!: 'approval_required';
  @ApiProperty({ type: ProposalDto }) proposal!: ProposalDto;
}

class AnswerErrorDto {
  @ApiProperty({ enum: ['error'] }) type!: 'error';
  @ApiProperty() code!: string;
  @ApiProperty() message!: string;
}

class AnswerDoneDto {
  @ApiProperty({ enum: ['done'] }) type!: 'done';
  @ApiProperty() messageId!: string;
  @ApiProperty({ enum: ENDINGS }) status!: Ending;
  @ApiProperty({ enum: SOURCES }) source!: Source;
  @ApiProperty() creditsUsed!: number;
  @ApiProperty({ enum: NOTICES, required: false }) notice?: Notice;
  @ApiProperty({ required: false, description: 'The question as the model got it' }) sentText?: string;
}

const STEPS = [AnswerThinkingDto, ToolUseDto, ToolResultDto, ApprovalRequiredDto, AnswerErrorDto] as const;
const PARTS = [AnswerTextDto, ...STEPS] as const;
const EVENTS = [AnswerTokenDto, ...STEPS, AnswerDoneDto] as const;

/** A part of a stored answer. */
export type AnswerPart = InstanceType<(typeof PARTS)[number]>;

@UnionOf(PARTS)
export class AnswerPartDto {}

/** An event of an answer's stream. */
export type ChatEvent = InstanceType<(typeof EVENTS)[number]>;

@UnionOf(EVENTS)
export class ChatEventDto {}
