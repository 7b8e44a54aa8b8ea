import { formatPhone } from '../../core/i18n/formats';

export interface PhoneList {
  /** Each number once and without spaces, as messaging services take them. */
  numbers: string[];
  repeated: number;
  missing: number;
}

/** Takes one stored phone for each resident. Text that is no phone number counts as missing. */
export function phoneListOf(phones: readonly unknown[]): PhoneList {
  const usable = phones.map(String).filter((phone) => /^\+\d{7,15}$/.test(phone));
  const numbers = [...new Set(usable)].map((phone) => formatPhone(phone).replaceAll(' ', ''));
  return { numbers, repeated: usable.length - numbers.length, missing: phones.length - usable.length };
}
