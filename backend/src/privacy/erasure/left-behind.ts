import type { CitizenEntity } from '../../citizens/index.js';
import type { LeftBehindDto } from './dto/erasure-result.dto.js';
import type { FoundMention } from './mentions.service.js';

function reasonFor({ onLegalHold, certain }: FoundMention): LeftBehindDto['reason'] {
  if (onLegalHold) return 'legal_hold';
  return certain ? 'not_ticked' : 'uncertain';
}

/** Counts the records and mentions that an erasure left, by kind and reason. */
export function leftBehind(
  records: readonly CitizenEntity[],
  mentions: readonly FoundMention[],
): LeftBehindDto[] {
  const groups = new Map<string, LeftBehindDto>();
  const add = (kind: LeftBehindDto['kind'], reason: LeftBehindDto['reason'], id: string | null): void => {
    const group = groups.get(`${kind} ${reason}`) ?? { kind, reason, count: 0, citizenIds: [] };
    groups.set(`${kind} ${reason}`, group);
    group.count++;
    if (id && !group.citizenIds.includes(id)) group.citizenIds.push(id);
  };
  for (const { id, legalHold } of records)
    add('record', legalHold === null ? 'not_ticked' : 'legal_hold', id);
  for (const mention of mentions) add(mention.passage.kind, reasonFor(mention), mention.passage.citizenId);
  return [...groups.values()];
}
