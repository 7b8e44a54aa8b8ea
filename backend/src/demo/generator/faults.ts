import type { Random } from './random.js';
import type { Resident } from './resident.js';
import { garble, mistypeNationalId, mistypeText } from './slips.js';

/** How often each cell is simply left empty. */
const GAPS = Object.entries({
  nationalId: 0.04,
  birthDate: 0.015,
  gender: 0.015,
  motherName: 0.2,
  fatherName: 0.15,
  birthPlace: 0.2,
  address: 0.02,
  phone: 0.25,
}) as ['nationalId', number][];

export function leaveGaps(random: Random, resident: Resident): void {
  for (const [field, share] of GAPS) if (random.chance(share)) resident[field] = null;
}

type Fault = (resident: Resident, random: Random, thisYear: number) => Partial<Resident>;

const FAULTS: readonly Fault[] = [
  (_, random, thisYear) => ({ birthDate: `${thisYear + random.between(5, 60)}-0${random.between(1, 9)}-15` }),
  (_, random) => ({ birthDate: random.pick(['1800-01-01', '1195-06-12', '1864-03-21']) }),
  (_, random, thisYear) => ({ birthDate: `${thisYear - random.between(112, 118)}-07-01` }),
  (_, random) => ({
    birthDate: null,
    unreadableBirthDate: random.pick(['31.02.1985', '00.00.1950', '14.15.1978', 'nüfusa sorulacak']),
  }),
  ({ nationalId }, random) => ({ nationalId: nationalId && mistypeNationalId(random, nationalId) }),
  ({ nationalId }) => ({ nationalId: nationalId && nationalId.slice(0, 10) }),
  ({ province }) => ({ district: province === 'Ankara' ? 'Kadıköy' : 'Çankaya' }),
  ({ district }, random) => ({ district: district && mistypeText(random, district) }),
  () => ({ province: null }),
  (_, random) => ({ phone: String(random.between(10_000, 999_999)) }),
  ({ givenName }, random) => ({ givenName: `${givenName}${random.between(1, 9)}` }),
  ({ givenName, familyName }) => ({ givenName: garble(givenName), familyName: garble(familyName) }),
];

/** Spoils one value in a way that the data quality rules should notice. */
export function addFault(random: Random, resident: Resident, thisYear: number): void {
  Object.assign(resident, random.pick(FAULTS)(resident, random, thisYear));
}
