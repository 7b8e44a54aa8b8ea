import { type Topic, TOPICS } from '../matching/clues.js';
import type { Match } from '../matching/judge.js';

/** The evidence in the order in which it is shown. */
export function listEvidence(evidence: Match['evidence']): { topic: Topic; weight: number }[] {
  return TOPICS.flatMap((topic) => (evidence[topic] === undefined ? [] : { topic, weight: evidence[topic] }));
}
