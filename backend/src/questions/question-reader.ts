import { Injectable } from '@nestjs/common';
import type { Filter } from '../citizens/filter/filter.js';
import { fold } from '../locale/text.js';
import type { Context } from '../platform/access/context.js';
import { fieldsIn, isOneOf, mapConditions, valuesOf } from './conditions.js';
import { parseQuestion } from './parser/parse-question.js';
import type { Question } from './question.js';
import type { Interpretation } from './question.schemas.js';
import { neighbourhoodKey, RegisterWords } from './register-words.js';

const MAX_SPELLINGS = 200;

/** Neighbourhoods are stored as typed, so "Cumhuriyet" must also find "Cumhuriyet Mah.". */
function withStoredSpellings(filter: Filter, stored: ReadonlyMap<string, string[]>): Filter {
  return mapConditions(filter, (condition) => {
    if (condition.field !== 'neighbourhood' || condition.operator !== 'is') return condition;
    const spellings = valuesOf(condition).flatMap((typed) => [
      typed,
      ...(stored.get(neighbourhoodKey(typed))?.toReversed() ?? []),
    ]);
    const distinct = new Map(spellings.map((spelling) => [fold(spelling), spelling]));
    return isOneOf('neighbourhood', [...distinct.values()].slice(0, MAX_SPELLINGS));
  });
}

@Injectable()
export class QuestionReader {
  constructor(private readonly words: RegisterWords) {}

  /** Rules first; a model gets only the sentences that they do not fully understand. */
  async read(ctx: Context, text: string): Promise<Interpretation> {
    return { ...(await this.byRules(ctx, text)), source: 'rules', notice: null };
  }

  /** The rules alone, helped by the register's own words where the built-in ones do not suffice. */
  async byRules(ctx: Context, text: string, previous?: Question): Promise<Question> {
    const plain = parseQuestion(text, { previous });
    if (plain.notUnderstood.length === 0 && !fieldsIn(plain.filter).includes('neighbourhood')) return plain;
    const names = await this.words.namesIn(ctx, text);
    const stored = await this.words.neighbourhoods(ctx);
    const neighbourhoods = new Map([...stored].map(([key, spellings]) => [key, spellings[0]!]));
    const question = parseQuestion(text, { previous, local: { names, neighbourhoods } });
    return { ...question, filter: withStoredSpellings(question.filter, stored) };
  }
}
