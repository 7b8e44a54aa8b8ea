import { z } from 'zod';
import type { Content, ToolSpec } from '../../ai/index.js';
import type { Context } from '../../platform/access/context.js';
import type { Permission } from '../../platform/access/permissions.js';
import type { SavedQuestion } from '../answers/answer.js';
import type { ToolResultDto } from '../answers/dto/tool-result.dto.js';
import type { ProposalDto } from '../proposals/dto/proposal.dto.js';

/** A tool as the model sees it. It is part of the chat prompt, so a change needs a new version of the prompt. */
export interface Tool<Input = unknown> extends ToolSpec {
  readonly input: z.ZodType<Input>;
  /** A user without it is not offered the tool, and cannot run it. */
  readonly permission: Permission;
}

export function defineTool<Input>(tool: Tool<Input>): Tool<Input> {
  return tool;
}

/** One call of a tool. */
export interface ToolCall extends SavedQuestion {
  /** The values that placeholders have kept from the model so far. */
  readonly hiddenValues: readonly string[];
  /** The id behind a ref. Throws a `Problem` if there is none. */
  readonly resolve: (ctx: Context, ref: string) => Promise<string>;
  /** The ref of a row of this call's own result, counted from 0. */
  readonly refOf: (row: number) => string;
}

export interface ToolOutcome {
  /** What the user is shown. */
  readonly shown?: Omit<ToolResultDto, 'type' | 'tool'>;
  /** What the model is told, after redaction. Mark rows about people with `onlyInFull`. */
  readonly forModel: Content;
  readonly proposal?: ProposalDto;
  /** SQL ran in the sandbox, which raises the answer's price. */
  readonly isLiveQuery?: boolean;
}

export type ToolHandler<Input> = (input: Input, call: ToolCall) => ToolOutcome | Promise<ToolOutcome>;
