import { knownArea, type KnownPlace } from './area.js';
import { locate } from './locate.js';
import { segment } from './segments.js';
import { hasTurkishLetters } from './spelling.js';
import { streetName } from './street.js';
import { tokenize } from './tokens.js';

export type { KnownPlace } from './area.js';
export { streetKey } from './street.js';

/** Each part is null where the address lacks it or leaves it in doubt. */
export interface ParsedAddress {
  readonly province: string | null;
  readonly district: string | null;
  readonly neighbourhood: string | null;
  readonly street: string | null;
  readonly door: string | null;
  readonly flat: string | null;
}

/** Splits a Turkish address as people type it. A place in the text wins over what is `known`. */
export function parseAddress(text: string, known: KnownPlace = {}): ParsedAddress {
  const segments = segment(tokenize(text));
  const { street, door, flat } = segments;
  const { province, district, neighbourhood } = locate(segments, knownArea(known));
  // `No:20/2` is flat 2 of door 20, unless another flat is named.
  const isInnerOfDoor = door?.inner && flat && flat !== door.inner;
  return {
    province: province?.name ?? null,
    district,
    neighbourhood,
    street: street && streetName(street, hasTurkishLetters(text)),
    door: door && (isInnerOfDoor ? `${door.main}/${door.inner}` : door.main),
    flat: flat ?? door?.inner ?? null,
  };
}
