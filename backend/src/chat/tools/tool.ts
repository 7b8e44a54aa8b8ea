import { z } from 'zod';
import type { Content, ToolSpec } from '../../ai/index.js';
import type { Context } from '../../platform/access/context.js';
import type { Permission } from '../../platform/access/permissions.js';
import type { ToolResult } from '../answers/answer.schemas.js';
import type { Asked } from '../answers/asked.js';
import type { Proposal } from '../proposals/proposal.schemas.js';

/** What a model is told about a tool. It is part of the prompt, so a change needs a new version of that. */
export interface Tool<Input = unknown> extends ToolSpec {
  readonly input: z.ZodType<Input>;
  /** A user without it is not offered the tool, and cannot run it. */
  readonly permission: Permission;
}

export function defineTool<Input>(tool: Tool<Input>): Tool<Input> {
  return tool;
}

export const refSchema = z.string().max(40).describe("A resident's ref, from an earlier result");

/** One call of a tool. */
export interface ToolCall extends Asked {
  /** The values that placeholders have kept from the model so far. */
  readonly hiddenValues: readonly string[];
  /** The id behind a ref. Throws a `Problem` if there is none. */
  readonly resolve: (ctx: Context, ref: string) => Promise<string>;
  /** The ref of a row of this call's own result, counted from 0. */
  readonly refOf: (row: number) => string;
}

export interface ToolOutcome {
  /** For the user. */
  readonly shown?: Omit<ToolResult, 'type' | 'tool'>;
  /** Passes the gateway. Mark rows about people with `onlyInFull`. */
  readonly forModel: Content;
  readonly proposal?: Proposal;
  /** SQL ran in the sandbox, which raises the answer's price. */
  readonly isLiveQuery?: boolean;
}

export type ToolHandler<Input> = (input: Input, call: ToolCall) => ToolOutcome | Promise<ToolOutcome>;
