import { formatNumber, type Localized } from '@kutuk/locale/language';
import { MB } from '../platform/health/disk-space.js';

export function formatSize(bytes: number): Localized {
  const [value, unit] = bytes < 10_240 * MB ? [bytes / MB, 'MB'] : [bytes / MB / 1024, 'GB'];
  const whole = Math.floor(value);
  return { tr: `${formatNumber(whole, 'tr')} ${unit}`, en: `${formatNumber(whole, 'en')} ${unit}` };
}

/** In the server's time zone, which it names, because the reader may be in another. */
export function formatMoment(moment: Date): Localized {
  const parts = {
    day: 'numeric',
    month: 'long',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
  } as const;
  const options = { ...parts, timeZoneName: 'short' } as const;
  return { tr: moment.toLocaleString('tr-TR', options), en: moment.toLocaleString('en-GB', options) };
}
