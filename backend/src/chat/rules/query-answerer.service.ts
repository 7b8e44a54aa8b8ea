import { maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { isOneOf } from '../../catalogue/index.js';
import { CitizensService } from '../../citizens/index.js';
import { ResidentListsService } from '../../query/index.js';
import type { Question } from '../../questions/index.js';
import type { AnswerOutput } from '../answers/answer.js';
import type { ShownResultDto } from '../queries/dto/shown-result.dto.js';
import { type LookupOrigin, LookupsService } from '../queries/lookups.service.js';
import type { TypedPlan } from '../queries/plan.js';
import { figuresText } from './figure-wording.js';
import { nameIn, peopleText, whichPersonText } from './people-wording.js';
import { planOf } from './plan-of.js';
import { RecordedValuesService } from './recorded-values.service.js';
import { ANSWERS, NOTES } from './rules.messages.js';
import { filterText, notesOf, type Wording } from './wording.js';

interface Said {
  readonly text: string;
  readonly shown: ShownResultDto;
  readonly isEmpty: boolean;
}

function announce({ kind, ...query }: TypedPlan, output: AnswerOutput): string {
  const tool = kind === 'list' ? 'find_residents' : 'count_residents';
  output.emit({ type: 'tool_use', tool, input: maskNumbersIn(query) });
  return tool;
}

/** Runs a question that the rules understood, shows its table, and puts the answer into words. */
@Injectable()
export class QueryAnswererService {
  constructor(
    private readonly citizens: CitizensService,
    private readonly lists: ResidentListsService,
    private readonly lookups: LookupsService,
    private readonly recorded: RecordedValuesService,
  ) {}

  async answer(
    origin: LookupOrigin,
    question: Question,
    wording: Wording,
    output: AnswerOutput,
  ): Promise<string> {
    const { ctx } = origin;
    const plan = planOf(question);
    const tool = announce(plan, output);
    const { text, shown, isEmpty } = await (plan.kind === 'count'
      ? this.figures(origin, plan, wording)
      : this.people(origin, plan, wording));
    output.emit({ type: 'tool_result', tool, ...shown });

    const strange = isEmpty && (await this.recorded.strangeCondition(ctx, question, wording.catalogue));
    const unknown = await this.lists.countUnknownHouseholds(ctx, {
      ...plan,
      filter: { all: question.request!.conditions },
    });
    const cautions = [
      ...(strange ? [NOTES.nowhere(filterText(maskNumbersIn(strange), wording))] : []),
      ...(unknown ? [NOTES.unknownHouseholds(unknown)] : []),
      ...(shown.truncated ? [NOTES.truncated(shown.rows.length)] : []),
    ];
    const notes = [...notesOf(wording), ...cautions.map((note) => note[ctx.language])];
    return [text, notes.join(' ')].filter(Boolean).join('\n\n');
  }

  private async figures(origin: LookupOrigin, plan: TypedPlan, wording: Wording): Promise<Said> {
    const { shown, summary } = await this.lookups.count(origin, plan);
    return { text: figuresText(summary, wording), shown, isEmpty: summary.total === 0 };
  }

  private async people(origin: LookupOrigin, plan: TypedPlan, wording: Wording): Promise<Said> {
    const shown = await this.lookups.list(origin, plan);
    const isEmpty = shown.rowCount === 0;
    if (wording.question.form !== 'housemates') return { text: peopleText(shown, wording), shown, isEmpty };
    return shown.rowCount === 1
      ? this.housemates(origin, shown, wording)
      : { text: whichPersonText(shown, wording), shown, isEmpty };
  }

  private async housemates(
    origin: LookupOrigin,
    person: ShownResultDto,
    { language }: Wording,
  ): Promise<Said> {
    const [name, id] = [nameIn(person.rows[0]!), person.citizenIds![0]!];
    const { householdId } = await this.citizens.view(origin.ctx, id);
    if (!householdId)
      return { text: ANSWERS.householdUnknown(name)[language], shown: person, isEmpty: false };
    const filter = { all: [isOneOf('householdId', [householdId]), isOneOf('status', ['active'])] };
    const members = await this.lookups.list(origin, {
      kind: 'list',
      filter,
      columns: ['age', 'gender'],
      orderBy: [{ by: 'birthDate' }],
    });
    const others = members.rows.filter((_, row) => members.citizenIds![row] !== id).map(nameIn);
    const text = others.length > 0 ? ANSWERS.livesWith(name, others.join(', ')) : ANSWERS.livesAlone(name);
    // The household's id means nothing to a reader, so the person's name stands for it.
    const title = ANSWERS.householdOf(person.rows[0]!.slice(0, 2).join(' '))[language];
    return { text: text[language], shown: { ...members, title, chips: [title] }, isEmpty: false };
  }
}
