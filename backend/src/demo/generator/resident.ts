import type { Day } from '@kutuk/locale/calendar';
import type { Gender } from '../../catalogue/index.js';

/** One fictional record, with its values as the register would store them. */
export interface Resident {
  /** Records of one person share this number, which is the ground truth for the duplicate search. */
  person: number;
  nationalId: string | null;
  givenName: string;
  familyName: string;
  birthDate: Day | null;
  /** What stands in the file instead of a birth date that is null, if anything does. */
  unreadableBirthDate: string | null;
  gender: Gender | null;
  motherName: string | null;
  fatherName: string | null;
  birthPlace: string | null;
  province: string | null;
  district: string | null;
  neighbourhood: string | null;
  address: string | null;
  phone: string | null;
}

export interface GeneratedResident extends Resident {
  externalId: string;
}
