import { Injectable } from '@nestjs/common';
import {
  type Catalogue,
  type Condition,
  conditionsIn,
  EVERYONE,
  type Filter,
} from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { SummariesService } from '../../query/index.js';
import type { Question } from '../../questions/index.js';

/** The field whose presence decides whether these have a value. */
const RESTS_ON: Record<string, string> = {
  age: 'birthDate',
  ageGroup: 'birthDate',
  birthYear: 'birthDate',
  birthMonth: 'birthDate',
  birthDayOfMonth: 'birthDate',
  birthDecade: 'birthDate',
  householdSize: 'householdId',
};
/** Every record has these, or an empty one is itself the answer. */
const ALWAYS_KNOWN = ['status', 'name', 'createdAt', 'createdMonth', 'updatedAt', 'list'];

function conditionsOf({ filter, measures }: Question): Condition[] {
  return [filter, ...measures.flatMap((measure) => measure.filter ?? [])].flatMap(conditionsIn);
}

/** Tells "nobody is" from "nobody's is recorded", which a count of 0 alone does not. */
@Injectable()
export class RecordedValuesService {
  constructor(private readonly summaries: SummariesService) {}

  /** The keys of the fields whose values the question needs, and that no record has. An empty register lacks none. */
  async unrecordedFields(ctx: Context, question: Question): Promise<string[]> {
    const { groupBy, measures, orderBy, onePerHousehold, form } = question;
    const needed = [
      ...conditionsOf(question).flatMap(({ field, value }) => (value === undefined ? [] : field)),
      ...groupBy,
      ...measures.flatMap(({ field }) => field ?? []),
      ...(form === 'extremes' ? [String(orderBy[0]!.by)] : []),
      ...(onePerHousehold ? ['householdId'] : []),
    ];
    const keys = [...new Set(needed.map((key) => RESTS_ON[key] ?? key))].filter(
      (key) => !ALWAYS_KNOWN.includes(key),
    );
    const unrecorded = [];
    // One field at a time, so that each count is cached for every later question.
    for (const field of keys) {
      if (await this.matchesNobody(ctx, { field, operator: 'present' })) unrecorded.push(field);
    }
    return unrecorded;
  }

  /** The first typed value that no record has, which may explain an empty result. */
  async strangeCondition(
    ctx: Context,
    question: Question,
    catalogue: Catalogue,
  ): Promise<Condition | undefined> {
    const typed = conditionsOf(question).filter(
      ({ field, operator }) => operator === 'is' && catalogue.find(field)?.type === 'text',
    );
    for (const condition of typed) if (await this.matchesNobody(ctx, condition)) return condition;
    return undefined;
  }

  private async matchesNobody(ctx: Context, filter: Filter): Promise<boolean> {
    const { total, totals } = await this.summaries.summarise(ctx, {
      filter: EVERYONE,
      measures: [{ fn: 'count', filter }],
    });
    return total > 0 && totals.overall[0] === 0;
  }
}
