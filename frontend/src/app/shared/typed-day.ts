import { Day, dayOf, isDay } from '@kutuk/locale/calendar';

/** Reads `31.01.1990`, `31/1/1990`, `31011990` and `1990-01-31`. The day always comes before the month. */
export function parseTypedDay(text: string): Day | null {
  if (isDay(text)) return text;
  const parts =
    /^(\d{1,2})[./\- ](\d{1,2})[./\- ](\d{4})$/.exec(text) ?? /^(\d{2})(\d{2})(\d{4})$/.exec(text);
  return parts && dayOf(Number(parts[3]), Number(parts[2]), Number(parts[1]));
}
