import type { Localized } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { DataQualityService } from '../../anomalies/index.js';
import { BinService } from '../../citizens/index.js';
import { PairsService } from '../../duplicates/index.js';
import { can, type Context } from '../../platform/access/context.js';
import { type State, stateAskedIn, taskAskedIn } from '../../questions/index.js';
import type { AnswerOutput } from '../answers/answer.js';
import type { PageLinkDto } from '../answers/dto/tool-result.dto.js';
import { type PageName, PAGES } from '../tools/pages.js';
import { INSTRUCTIONS, TOPIC_TEXTS } from './topics.messages.js';

interface Counts {
  readonly sentences: Localized[];
  readonly figures: [heading: Localized, value: number][];
}

function linkTo(page: PageName, ctx: Context): PageLinkDto | undefined {
  const [path, permission] = PAGES[page];
  return can(ctx, permission) ? { path, label: TOPIC_TEXTS.openPage[ctx.language] } : undefined;
}

/** Answers how to do something, and what state the register is in, each with a link to its screen. */
@Injectable()
export class TopicAnswererService {
  constructor(
    private readonly bin: BinService,
    private readonly pairs: PairsService,
    private readonly quality: DataQualityService,
  ) {}

  /** Resolves with the answer's text, or with nothing if the question is about neither. */
  async answer(ctx: Context, text: string, output: AnswerOutput): Promise<string | undefined> {
    const { language } = ctx;
    const [task, state] = [taskAskedIn(text), stateAskedIn(text)];
    if (state) return this.answerState(ctx, state, output);
    if (!task) return undefined;
    const { page, [language]: instruction } = INSTRUCTIONS[task];
    const link = linkTo(page, ctx);
    if (!link) return `${instruction} ${TOPIC_TEXTS.notAllowed[language]}`;
    output.emit({ type: 'tool_use', tool: 'open_page', input: { page } });
    output.emit({ type: 'tool_result', tool: 'open_page', link });
    return instruction;
  }

  private async answerState(ctx: Context, state: State, output: AnswerOutput): Promise<string> {
    const { language } = ctx;
    const link = linkTo(state, ctx);
    if (!link) return TOPIC_TEXTS.notAllowed[language];
    const tool = 'register_statistics';
    output.emit({ type: 'tool_use', tool, input: {} });
    const { sentences, figures } = await this.count(ctx, state);
    const columns = figures.map(([heading]) => heading[language]);
    const rows = [figures.map(([, value]) => value)];
    output.emit({
      type: 'tool_result',
      tool,
      title: columns[0],
      columns,
      rows,
      rowCount: 1,
      truncated: false,
      link,
    });
    return sentences.map((sentence) => sentence[language]).join(' ');
  }

  private async count(ctx: Context, state: State): Promise<Counts> {
    const { headers } = TOPIC_TEXTS;
    if (state === 'bin') {
      const { total } = await this.bin.list(ctx, { limit: 1 });
      return { sentences: [TOPIC_TEXTS.bin(total)], figures: [[headers.deleted, total]] };
    }
    if (state === 'anomalies') {
      const { affected, records, score } = await this.quality.summary(ctx);
      const sentences = [
        TOPIC_TEXTS.anomalies(affected, records),
        ...(score === null ? [] : [TOPIC_TEXTS.score(score)]),
      ];
      return { sentences, figures: [[headers.affected, affected]] };
    }
    const { likely, possible, scan } = await this.pairs.summary(ctx);
    const isScanning = scan !== null && scan.finishedAt === null;
    return {
      sentences: [TOPIC_TEXTS.duplicates(likely, possible), ...(isScanning ? [TOPIC_TEXTS.scanRunning] : [])],
      figures: [
        [headers.pairs, likely + possible],
        [headers.likely, likely],
        [headers.possible, possible],
      ],
    };
  }
}
