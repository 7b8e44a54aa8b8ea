import { nationalIdCheckDigits } from '@kutuk/locale/national-id';

/** A valid identity number, a different one for each `serial`. */
export function validNationalId(serial: number) {
  const digits = String(100_000_000 + serial);
  return digits + nationalIdCheckDigits(digits);
}
