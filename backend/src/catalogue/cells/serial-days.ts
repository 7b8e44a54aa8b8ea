import { addDays, type Day } from '@kutuk/locale/calendar';

const LAST_SERIAL = 2_958_465;
const DAYS_TO_1904 = 1462;
const SECONDS_A_DAY = 86_400;

/** The day of a spreadsheet's day number. Excel counts a 29 February 1900 that never was. */
export function dayOfSerial(serial: number, date1904: boolean): Day | null {
  const days = Math.floor(Math.round(serial * SECONDS_A_DAY) / SECONDS_A_DAY);
  if (!(days >= -100_000 && days <= LAST_SERIAL - (date1904 ? DAYS_TO_1904 : 0))) return null;
  if (date1904) return addDays('1904-01-01', days);
  // Days before 1900 are negative in LibreOffice, which has no false leap day.
  if (days > 60 || days < 0) return addDays('1899-12-30', days);
  return days === 0 || days === 60 ? null : addDays('1899-12-31', days);
}
