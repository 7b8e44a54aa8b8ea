import { addDays } from '@kutuk/locale/calendar';
import type { CreditUsage } from '../../api/models/credit-usage';

interface FeatureUsage {
  label: string;
  uses: number;
  credits: number;
  /** The credits of each day of the period. */
  values: number[];
}

/** Lists every day of the period, and each feature's use on those days, with the most expensive feature first. */
export function tabulate({ from, to, items }: CreditUsage): { days: string[]; features: FeatureUsage[] } {
  const days: string[] = [];
  for (let day = from; day <= to; day = addDays(day, 1)) days.push(day);
  const features = new Map<string, FeatureUsage>();
  for (const { day, feature, label, uses, credits } of items) {
    const usage = features.get(feature) ?? { label, uses: 0, credits: 0, values: days.map(() => 0) };
    usage.uses += uses;
    usage.credits += credits;
    usage.values[days.indexOf(day)] = credits;
    features.set(feature, usage);
  }
  return { days, features: [...features.values()].sort((a, b) => b.credits - a.credits) };
}
