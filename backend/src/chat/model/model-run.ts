import { maskNumbers, maskNumbersIn } from '@kutuk/locale/mask-numbers';
import {
  type Dialogue,
  type FallbackReason,
  type ToolCall,
  type ToolResult,
  verbatim,
} from '../../ai/index.js';
import type { AnswerOutput, SavedQuestion } from '../answers/answer.js';
import type { AnswerPart } from '../answers/dto/chat-event.dto.js';
import type { ToolboxService } from '../tools/toolbox.service.js';

/** In the last turn the model may call no tools, and has to answer in text. */
const MAX_TURNS = 6;
const MAX_CALLS_A_TURN = 8;

/** Runs the tool loop of one answer: the model calls tools and gets their results, until it answers in text. */
export class ModelRun {
  /** Whether the user has seen any of the answer. After that, it is too late to fall back to the rules. */
  hasBegun = false;
  hasQueried = false;
  isCut = false;
  private readonly results: AnswerPart[] = [];

  constructor(
    private readonly asked: SavedQuestion,
    private readonly dialogue: Pick<Dialogue, 'next' | 'answerTools' | 'hiddenValues'>,
    private readonly toolbox: ToolboxService,
    private readonly output: AnswerOutput,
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
