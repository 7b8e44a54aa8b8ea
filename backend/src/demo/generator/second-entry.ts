import type { HomeSource } from './homes.js';
import { familyName } from './names.js';
import type { Population } from './population.js';
import type { Random } from './random.js';
import type { Resident } from './resident.js';
import {
  abbreviateAddress,
  inPlainCapitals,
  misrememberDay,
  mistypeNationalId,
  mistypeText,
} from './slips.js';

const LATEST_BIRTH_OF_A_BRIDE = '2003';

/** The same person as another clerk entered them, on another day. */
export function secondEntry(
  random: Random,
  homes: HomeSource,
  population: Population,
  first: Resident,
): Resident {
  const entry = { ...first };
  if (random.chance(0.5)) entry.nationalId = null;
  else if (entry.nationalId && random.chance(0.45)) {
    entry.nationalId = mistypeNationalId(random, entry.nationalId);
  }
  if (entry.birthDate && random.chance(0.2)) entry.birthDate = misrememberDay(random, entry.birthDate);
  else if (random.chance(0.1)) entry.birthDate = null;
  if (random.chance(0.15)) Object.assign(entry, homes.next(random));
  if (entry.address && random.chance(0.25)) entry.address = abbreviateAddress(entry.address);
  if (random.chance(0.2)) entry.phone = population.nextPhone();
  varyNames(random, entry);
  return entry;
}

function varyNames(random: Random, entry: Resident): void {
  const mayMarry = entry.gender === 'female' && (entry.birthDate ?? '') < LATEST_BIRTH_OF_A_BRIDE;
  if (mayMarry && random.chance(0.15)) {
    entry.familyName = random.chance(0.5) ? familyName(random) : `${entry.familyName} ${familyName(random)}`;
  }
  if (random.chance(0.5)) entry.givenName = entry.givenName.replace(/ (.).*/, random.pick(['', ' $1.']));
  if (random.chance(0.14)) entry.givenName = mistypeText(random, entry.givenName);
  if (random.chance(0.14)) entry.familyName = mistypeText(random, entry.familyName);
  if (random.chance(0.07)) [entry.givenName, entry.familyName] = [entry.familyName, entry.givenName];
  if (random.chance(0.15)) {
    for (const field of ['givenName', 'familyName', 'motherName', 'fatherName', 'address'] as const) {
      const text = entry[field];
      if (text) entry[field] = inPlainCapitals(text);
    }
  }
}
