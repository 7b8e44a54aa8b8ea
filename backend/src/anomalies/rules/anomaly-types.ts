import type { Language } from '@kutuk/locale/language';
import { ANOMALY_TEXTS } from '../anomalies.messages.js';

export const SEVERITIES = ['high', 'medium', 'low'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every type of anomaly, the most severe first. */
export const SEVERITY_OF = {
  shared_national_id: 'high',
  invalid_national_id: 'high',
  future_birth_date: 'high',
  implausible_birth_date: 'high',
  unreadable_value: 'medium',
  odd_name_characters: 'medium',
  district_not_in_province: 'medium',
  unknown_place: 'medium',
  active_over_110: 'medium',
  missing_national_id: 'medium',
  missing_birth_date: 'low',
  missing_gender: 'low',
  missing_province: 'low',
  invalid_phone: 'low',
  invalid_email: 'low',
  neighbourhood_in_address: 'low',
} as const satisfies Record<string, Severity>;

export type AnomalyType = keyof typeof SEVERITY_OF;
export const ANOMALY_TYPES = Object.keys(SEVERITY_OF) as [AnomalyType, ...AnomalyType[]];

export function describeType(
  type: AnomalyType,
  language: Language,
): { type: AnomalyType; severity: Severity; label: string; advice: string } {
  const { label, advice } = ANOMALY_TEXTS[type];
  return { type, severity: SEVERITY_OF[type], label: label[language], advice: advice[language] };
}
