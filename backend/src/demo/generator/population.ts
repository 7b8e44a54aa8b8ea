import { type Day, dayOf } from '@kutuk/locale/calendar';
import { nationalIdCheckDigits } from '@kutuk/locale/national-id';
import type { Gender } from '../../catalogue/index.js';
import { type Home, type HomeSource, PROVINCES_BY_SIZE } from './homes.js';
import { familyName, givenName } from './names.js';
import type { Random } from './random.js';
import type { Resident } from './resident.js';

const NATIONAL_ID_STEMS = 900_000_000;
/** Shares no factor with the number of stems, so stepping by it never gives a number twice. */
const NATIONAL_ID_STEP = 556_230_589;
const MOBILE_PREFIXES = [505, 506, 507, 530, 531, 532, 533, 535, 536, 537, 541, 542, 543, 544, 552, 555];
const CHILDREN_IN_A_HOUSEHOLD = [0, 1, 2, 2, 2, 3, 3, 3, 4, 4];

interface Household {
  home: Home;
  familyName: string;
  /** The number that members give who have no phone of their own. */
  phone: string;
}

/** Makes people with complete and correct values, a household at a time. */
export class Population {
  private people = 0;
  private nationalIdStem: number;
  private earlier: Resident | undefined;

  constructor(
    private readonly random: Random,
    private readonly homes: HomeSource,
    /** Everyone is born before this year. */
    private readonly thisYear: number,
  ) {
    this.nationalIdStem = random.between(0, NATIONAL_ID_STEMS - 1);
  }

  nextHousehold(): Resident[] {
    const { random } = this;
    const household = {
      home: this.homes.next(random),
      familyName: familyName(random),
      phone: this.nextPhone(),
    };
    const age = this.householderAge();
    const members = random.chance(0.22) ? [this.single(household, age)] : this.family(household, age);
    this.earlier = members[0];
    return members;
  }

  nextPhone(): string {
    return `+90${this.random.pick(MOBILE_PREFIXES)}${this.random.between(1_000_000, 9_999_999)}`;
  }

  private single(household: Household, age: number): Resident {
    const { earlier, random } = this;
    if (!earlier || !random.chance(0.04)) return this.person(household, this.anyGender(), age);
    // A stranger who has another's name, and sometimes the birthday too.
    const namesake = this.person(household, earlier.gender ?? 'male', age);
    namesake.givenName = earlier.givenName;
    namesake.familyName = earlier.familyName;
    if (random.chance(0.25)) namesake.birthDate = earlier.birthDate;
    return namesake;
  }

  private family(household: Household, age: number): Resident[] {
    const { random } = this;
    const mother = this.person(household, 'female', age);
    const father = this.person(household, 'male', age + random.between(-1, 6));
    const members = [father, mother];
    if (age < 50 && random.chance(0.1)) {
      const grandfather = this.person(household, 'male', age + random.between(28, 38));
      grandfather.givenName = father.fatherName ?? grandfather.givenName;
      members.push(grandfather);
    }
    const addChild = (childAge: number): Resident => {
      const child = this.person(household, this.anyGender(), childAge);
      const gender = child.gender ?? 'male';
      if (gender === 'male' && random.chance(0.15)) child.givenName = father.fatherName ?? child.givenName;
      const isTaken = (member: Resident): boolean =>
        member.givenName === child.givenName && member.fatherName === father.givenName;
      while (members.some(isTaken)) child.givenName = givenName(random, gender);
      child.motherName = mother.givenName;
      child.fatherName = father.givenName;
      members.push(child);
      return child;
    };
    let childAge = age - random.between(20, 29);
    for (let left = random.pick(CHILDREN_IN_A_HOUSEHOLD); left > 0 && childAge >= 1; left--) {
      const hasLeftHome = childAge > random.between(20, 32) && random.chance(0.95);
      const child = hasLeftHome ? undefined : addChild(childAge);
      if (child && random.chance(0.025)) {
        Object.assign(addChild(childAge), { birthDate: child.birthDate, birthPlace: child.birthPlace });
      }
      childAge -= random.between(1, 5);
    }
    return members;
  }

  private person({ home, familyName, phone }: Household, gender: Gender, age: number): Resident {
    const { random } = this;
    const bornHere = random.chance(age < 20 ? 0.85 : 0.45);
    return {
      person: ++this.people,
      nationalId: this.nextNationalId(),
      givenName: givenName(random, gender),
      familyName,
      birthDate: this.birthDate(age),
      unreadableBirthDate: null,
      gender,
      motherName: givenName(random, 'female'),
      fatherName: givenName(random, 'male'),
      birthPlace: bornHere ? home.province : random.pickSkewed(PROVINCES_BY_SIZE, 40),
      province: home.province,
      district: home.district,
      neighbourhood: home.neighbourhood,
      address: home.address,
      phone: random.chance(age < 15 ? 0.9 : 0.12) ? phone : this.nextPhone(),
    };
  }

  /** People leave home through their twenties, and fewer are left in each year after that. */
  private householderAge(): number {
    const { random } = this;
    return random.between(20, 32) + Math.floor(64 * (1 - Math.sqrt(random.next())));
  }

  private anyGender(): Gender {
    return this.random.chance(0.5) ? 'female' : 'male';
  }

  private birthDate(age: number): Day {
    const year = this.thisYear - age;
    // Births that were registered late were entered as 1 January, the older ones most often.
    if (this.random.chance(age > 45 ? 0.15 : 0.02)) return `${year}-01-01`;
    return dayOf(year, this.random.between(1, 12), this.random.between(1, 31)) ?? this.birthDate(age);
  }

  private nextNationalId(): string {
    this.nationalIdStem = (this.nationalIdStem + NATIONAL_ID_STEP) % NATIONAL_ID_STEMS;
    const stem = String(100_000_000 + this.nationalIdStem);
    return stem + nationalIdCheckDigits(stem);
  }
}
