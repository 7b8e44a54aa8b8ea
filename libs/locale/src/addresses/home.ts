import { type Segments, segment } from './segments.js';
import { hasTurkishLetters } from './spelling.js';
import { streetName } from './street.js';
import { tokenize } from './tokens.js';

/** Where in its neighbourhood a home is. Each part is null where the address lacks it. */
export interface Home {
  readonly street: string | null;
  /** It starts with a digit. */
  readonly door: string | null;
  readonly block: string | null;
  readonly flat: string | null;
  /** The text shows a block of flats and names no flat, so it is the address of several homes. */
  readonly lacksFlat: boolean;
}

export function homeIn({ street, door, block, flat, hasFlats }: Segments, text: string): Home {
  // `No:20/2` is flat 2 of door 20, unless another flat is named.
  const isInnerOfDoor = door?.inner && flat && flat !== door.inner;
  const ownFlat = flat ?? door?.inner ?? null;
  return {
    street: street && streetName(street, hasTurkishLetters(text)),
    door: door && (isInnerOfDoor ? `${door.main}/${door.inner}` : door.main),
    block,
    flat: ownFlat,
    lacksFlat: hasFlats && ownFlat === null,
  };
}

/** The part of `parseAddress` that needs no list of neighbourhoods, and takes a fraction of its time. */
export function parseHome(text: string): Home {
  return homeIn(segment(tokenize(text)), text);
}
