import type { Localized } from '@kutuk/locale/language';
import type { QualityFacts } from '../anomalies/quality-facts.js';
import { BRIEFING_TEXTS, QUALITY_TEXTS } from '../briefings.messages.js';
import { sentences } from '../wording.js';

/** Holds only counts. Even a district's name is left out, since a messy file can put anything in that column. */
export interface BriefingFacts extends QualityFacts {
  addedThisMonth: number;
  likelyDuplicatePairs?: number;
  possibleDuplicatePairs?: number;
  /** Stands in place of the two counts while a scan runs and no pair is known, since zero would be a false claim. */
  duplicateScanStillRunning?: true;
}

function size({ records, addedThisMonth }: BriefingFacts): Localized {
  return addedThisMonth === 0
    ? BRIEFING_TEXTS.noneAdded(records)
    : BRIEFING_TEXTS.added(records, addedThisMonth);
}

function quality({ recordsWithProblems, qualityScore }: BriefingFacts): Localized {
  if (recordsWithProblems === 0) return BRIEFING_TEXTS.noProblems;
  return BRIEFING_TEXTS.quality(qualityScore ?? 0, recordsWithProblems);
}

function duplicates(facts: BriefingFacts): Localized {
  const { likelyDuplicatePairs = 0, possibleDuplicatePairs = 0 } = facts;
  if (facts.duplicateScanStillRunning) return BRIEFING_TEXTS.scanning;
  if (likelyDuplicatePairs > 0) return BRIEFING_TEXTS.likelyPairs(likelyDuplicatePairs);
  if (possibleDuplicatePairs > 0) return BRIEFING_TEXTS.possiblePairs(possibleDuplicatePairs);
  return BRIEFING_TEXTS.noPairs;
}

export function describeRegister(facts: BriefingFacts): string {
  const { language, records, problems } = facts;
  if (records === 0) return BRIEFING_TEXTS.empty[language];
  const [worst] = problems;
  return sentences(
    size(facts)[language],
    quality(facts)[language],
    worst && QUALITY_TEXTS.fixFirst(worst.label, worst.records)[language],
    duplicates(facts)[language],
  );
}
