import { knownArea, type KnownPlace } from './area.js';
import { homeIn } from './home.js';
import { locate } from './locate.js';
import { segment } from './segments.js';
import { tokenize } from './tokens.js';

export type { KnownPlace } from './area.js';

/** Each part is null where the address lacks it or leaves it in doubt. */
export interface ParsedAddress {
  readonly province: string | null;
  readonly district: string | null;
  readonly neighbourhood: string | null;
  readonly street: string | null;
  readonly door: string | null;
  readonly flat: string | null;
  /** Present for a village, whose name the official list has with `Köyü` after it. */
  readonly isVillage?: true;
}

/** Splits a Turkish address as people type it. A place in the text wins over what is `known`. */
export function parseAddress(text: string, known: KnownPlace = {}): ParsedAddress {
  const segments = segment(tokenize(text));
  const { street, door, flat } = homeIn(segments, text);
  const { province, district, neighbourhood } = locate(segments, knownArea(known));
  const name = neighbourhood?.replace(/ Köyü$/, '') ?? null;
  const parts = { province: province?.name ?? null, district, neighbourhood: name, street, door, flat };
  return name === neighbourhood ? parts : { ...parts, isVillage: true };
}
