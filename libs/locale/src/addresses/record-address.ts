import { type KnownPlace, knownArea } from './area.js';
import { type Home, homeIn } from './home.js';
import { locate } from './locate.js';
import { type Segments, segment } from './segments.js';
import { tokenize } from './tokens.js';

export interface AddressedRecord extends KnownPlace {
  readonly neighbourhood: string | null;
  readonly address: string | null;
}

/** The values for a record's empty places. */
export interface MissingPlaces {
  province?: string;
  district?: string;
  neighbourhood: string;
}

function missingPlaces(segments: Segments, record: KnownPlace): MissingPlaces | null {
  const known = knownArea(record);
  const { province, district, neighbourhood } = locate(segments, known);
  if (!neighbourhood) return null;
  // A neighbourhood of another district would make the record contradict itself.
  if (record.province && province && province !== known.province) return null;
  if (record.district && district && district !== known.district) return null;
  return {
    ...(!record.province && province && { province: province.name }),
    ...(!record.district && district && { district }),
    neighbourhood,
  };
}

/** Reads a record's address. Places are looked up only if the record lacks its neighbourhood, since that is slow. */
export function readRecordAddress(record: AddressedRecord): { home: Home; missing: MissingPlaces | null } {
  const text = record.address ?? '';
  const segments = segment(tokenize(text));
  const home = homeIn(segments, text);
  return { home, missing: text && !record.neighbourhood ? missingPlaces(segments, record) : null };
}
