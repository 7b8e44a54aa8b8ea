import type { Language } from '@kutuk/locale/language';
import type { CheckResult, FindingStatus } from './check.js';

interface ShownFinding {
  check: string;
  title: string;
  status: FindingStatus;
  message: string;
  advice?: string;
  detail?: string;
}

export function presentFindings(
  results: readonly CheckResult[],
  language: Language,
): { ok: boolean; findings: ShownFinding[] } {
  const findings = results.flatMap(({ check, findings: found }) =>
    found.map(({ status, message, advice, detail }) => ({
      check: check.name,
      title: check.title[language],
      status,
      message: message[language],
      advice: advice?.[language],
      detail,
    })),
  );
  return { ok: findings.every(({ status }) => status !== 'problem'), findings };
}
