import type { AnomalySummary } from '../../anomalies/index.js';
import { formatNumber, type Language } from '@kutuk/locale/language';
import { counted, sentences } from '../wording.js';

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

export function firstToFix({ label, records }: ProblemFacts, language: Language): string {
  return {
    tr: `Önce “${label}” sorunu olan ${formatNumber(records, 'tr')} kaydı düzeltin.`,
    en: `First fix the ${counted(records, 'record')} marked “${label}”.`,
  }[language];
}

export function describeQuality({ language, records, recordsWithProblems, problems }: QualityFacts): string {
  const [first, ...others] = problems;
  const [all, affected] = [records, recordsWithProblems].map((count) => formatNumber(count, language));
  if (records === 0)
    return { tr: 'Kütükte henüz kayıt yok.', en: 'The register has no records yet.' }[language];
  if (!first) {
    return {
      tr: `Kütükteki ${all} kayıtta açık bir veri sorunu yok.`,
      en: `There is no open problem in the register’s ${counted(records, 'record')}.`,
    }[language];
  }
  const next = others
    .slice(0, 3)
    .map(({ label, records }) => `“${label}” (${formatNumber(records, language)})`)
    .join(', ');
  return sentences(
    {
      tr: `Kütükteki ${all} kaydın ${affected} tanesinde en az bir veri sorunu var.`,
      en: `${affected} of the register’s ${counted(records, 'record')} ${recordsWithProblems === 1 ? 'has' : 'have'} at least one problem.`,
    }[language],
    firstToFix(first, language),
    first.advice,
    next && { tr: `Sıradaki sorunlar: ${next}.`, en: `Next come ${next}.` }[language],
  );
}
