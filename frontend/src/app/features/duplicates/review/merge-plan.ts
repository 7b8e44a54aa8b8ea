import { MergeRequest } from '../../../api/models/merge-request';
import { PairReview } from '../../../api/models/pair-review';

export type Side = 'a' | 'b';
export const SIDES: readonly Side[] = ['a', 'b'];

/** Which record stays, and whose value each field takes. */
export interface MergePlan {
  keep: Side;
  choices: PairReview['suggestion']['choices'];
}

export const otherSide = (side: Side): Side => (side === 'a' ? 'b' : 'a');

/** The record number always comes from the record that is kept. */
export function withKeptSide(plan: MergePlan, keep: Side, pair: PairReview): MergePlan {
  const externalId = pair[keep].externalId === null ? plan.choices.externalId : keep;
  return { keep, choices: { ...plan.choices, externalId } };
}

export function mergeRequest({ keep, choices }: MergePlan, pair: PairReview): MergeRequest {
  const remove = otherSide(keep);
  return {
    keepId: pair[keep].id,
    keepVersion: pair[keep].version,
    removeId: pair[remove].id,
    removeVersion: pair[remove].version,
    take: Object.keys(choices).filter((field) => choices[field] === remove),
  };
}
