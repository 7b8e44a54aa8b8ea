import type { EventContent } from '../../audit/index.js';
import type { LimitRequestDto } from './dto/limit.dto.js';
import { presentLimit, type StoredLimit } from './stored-limit.js';

const SEPARATOR = ' / ';

/** A limit as the facts of an audit event. They are complete, so that a restore can set the limit again. */
export function limitFacts(stored: StoredLimit | null): EventContent['facts'] {
  const { neighbourhoods, seesSensitive } = presentLimit(stored);
  const area = neighbourhoods?.map(({ province, district, neighbourhood }) =>
    [province, district, neighbourhood].filter(Boolean).join(SEPARATOR),
  );
  return { area: area ?? null, seesSensitive };
}

export function limitFromFacts(facts: Record<string, unknown>): LimitRequestDto {
  const neighbourhoods = (facts.area as string[] | null)?.map((text) => {
    const [province = '', district = '', ...rest] = text.split(SEPARATOR);
    return { province, district, neighbourhood: rest.join(SEPARATOR) };
  });
  return { neighbourhoods: neighbourhoods ?? null, seesSensitive: facts.seesSensitive === true };
}
