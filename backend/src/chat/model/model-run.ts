import {
  type Dialogue,
  type FallbackReason,
  type ToolCall,
  type ToolResult,
  verbatim,
} from '../../ai/index.js';
import type { Part } from '../answers/answer.schemas.js';
import type { Asked, Output } from '../answers/asked.js';
import { maskNumbers, maskNumbersIn } from '@kutuk/locale/mask-numbers';
import type { ToolboxService } from '../tools/toolbox.service.js';

/** The last turn must be in words. */
const MAX_TURNS = 6;
const MAX_CALLS_A_TURN = 8;

/** The loop of one answer: the model speaks or calls tools, is given their results, and goes on. */
export class ModelRun {
  /** Whether the reader has been shown any of the answer, after which the rules can no longer stand in. */
  hasBegun = false;
  hasQueried = false;
  isCut = false;
  private readonly results: Part[] = [];

  constructor(
    private readonly asked: Asked,
    private readonly dialogue: Pick<Dialogue, 'next' | 'answerTools' | 'hiddenValues'>,
    private readonly toolbox: ToolboxService,
    private readonly output: Output,
  ) {}

  /** Resolves with why the model could not finish, or with nothing if it did. */
  async run(): Promise<FallbackReason | undefined> {
    for (let number = 1; ; number++) {
      const isLast = number === MAX_TURNS;
      const turn = await this.dialogue.next({
        withoutTools: isLast,
        onThinking: (text) => this.output.emit({ type: 'thinking', text: maskNumbers(text) }),
        onText: (text) => {
          this.hasBegun = true;
          this.output.emit({ type: 'token', text: maskNumbers(text) });
        },
      });
      if (!turn.ok) return turn.reason;
      this.isCut = turn.isCut || (isLast && turn.toolCalls.length > 0);
      if (isLast || turn.toolCalls.length === 0) return undefined;
      const results: ToolResult[] = [];
      for (const call of turn.toolCalls) {
        if (this.output.signal.aborted) return 'aborted';
        const tooMany = {
          id: call.id,
          isError: true,
          content: verbatim(`At most ${MAX_CALLS_A_TURN} calls a turn.`),
        };
        results.push(results.length < MAX_CALLS_A_TURN ? await this.callTool(call) : tooMany);
      }
      this.dialogue.answerTools(results);
    }
  }

  private async callTool({ id, name: tool, input }: ToolCall): Promise<ToolResult> {
    const { asked, results, output } = this;
    this.hasBegun = true;
    output.emit({ type: 'tool_use', tool, input: maskNumbersIn(input) });
    const { hiddenValues } = this.dialogue;
    const outcome = await this.toolbox.run(tool, input, { asked, results, hiddenValues });
    const result = { type: 'tool_result', tool, ...outcome.shown } as const;
    results.push(result);
    output.emit(result);
    if (outcome.proposal) output.emit({ type: 'approval_required', proposal: outcome.proposal });
    this.hasQueried ||= outcome.isLiveQuery === true;
    return { id, content: outcome.forModel, isError: result.error !== undefined };
  }
}
