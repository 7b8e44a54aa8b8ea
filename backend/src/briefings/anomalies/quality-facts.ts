import { formatNumber, type Language } from '@kutuk/locale/language';
import type { AnomalySummary } from '../../anomalies/index.js';
import { QUALITY_TEXTS } from '../briefings.messages.js';
import { sentences } from '../wording.js';

export interface ProblemFacts {
  label: string;
  severity: string;
  records: number;
  advice: string;
}

export interface QualityFacts {
  language: Language;
  records: number;
  recordsWithProblems: number;
  /** Null for an empty register. */
  qualityScore: number | null;
  /** In the order in which to fix them: by severity, then by size. */
  problems: ProblemFacts[];
}

export function qualityFacts(
  { records, affected, score, types }: AnomalySummary,
  language: Language,
): QualityFacts {
  const rank = (severity: string): number => types.findIndex((type) => type.severity === severity);
  const problems = types
    .filter((type) => type.records > 0)
    .sort((a, b) => rank(a.severity) - rank(b.severity) || b.records - a.records)
    .map(({ label, severity, records, advice }) => ({ label, severity, records, advice }));
  return { language, records, recordsWithProblems: affected, qualityScore: score, problems };
}

export function describeQuality({ language, records, recordsWithProblems, problems }: QualityFacts): string {
  const [first, ...others] = problems;
  if (records === 0) return QUALITY_TEXTS.empty[language];
  if (!first) return QUALITY_TEXTS.noProblems(records)[language];
  const next = others
    .slice(0, 3)
    .map(({ label, records }) => `“${label}” (${formatNumber(records, language)})`)
    .join(', ');
  return sentences(
    QUALITY_TEXTS.affected(records, recordsWithProblems)[language],
    QUALITY_TEXTS.fixFirst(first.label, first.records)[language],
    first.advice,
    next && QUALITY_TEXTS.fixNext(next)[language],
  );
}
