import { isDeepStrictEqual } from 'node:util';
import { neighbourhoodKey } from '@kutuk/locale/neighbourhoods';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { tidy } from '@kutuk/locale/text';
import type { Limit, Place } from '../../platform/access/context.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { districtNotIn, UNKNOWN_PROVINCE } from '../auth.messages.js';
import type { AreaPlaceDto, LimitDto, LimitRequestDto } from './dto/limit.dto.js';

/** The column `access_limit` of users and API keys. It is null for someone who sees everything. */
export interface StoredLimit extends LimitDto {
  id: string;
}

function placeOf({ province, district, neighbourhood }: AreaPlaceDto): Place {
  return neighbourhood ? [province, district, neighbourhoodKey(neighbourhood)] : [province, district];
}

/** Records hold official names of provinces and districts, so any other name would match nobody. */
function officialPlace(typed: AreaPlaceDto, index: number): AreaPlaceDto {
  const province = findProvince(typed.province);
  if (!province) throw invalidField(`neighbourhoods.${index}.province`, UNKNOWN_PROVINCE);
  const district = findDistrict(typed.district, province.name);
  if (!district || !province.districts.includes(district))
    throw invalidField(`neighbourhoods.${index}.district`, districtNotIn(province.name));
  return {
    province: province.name,
    district,
    neighbourhood: typed.neighbourhood ? tidy(typed.neighbourhood) : null,
  };
}

export function presentLimit(stored: StoredLimit | null): LimitDto {
  return { neighbourhoods: stored?.neighbourhoods ?? null, seesSensitive: stored?.seesSensitive ?? true };
}

/** The limit after a request. What the request leaves out stays, and `current` itself is returned if nothing changes. */
export function changedLimit(current: StoredLimit | null, request: LimitRequestDto): StoredLimit | null {
  const before = presentLimit(current);
  const { neighbourhoods: typed = before.neighbourhoods, seesSensitive = before.seesSensitive } = request;
  const places = typed?.map(officialPlace).map((place) => [placeOf(place).join('/'), place] as const);
  const after = { neighbourhoods: places ? [...new Map(places).values()] : null, seesSensitive };
  if (isDeepStrictEqual(after, before)) return current;
  return after.neighbourhoods === null && seesSensitive ? null : { id: newId(), ...after };
}

export function limitOf(stored: StoredLimit | null): Limit | undefined {
  if (!stored) return undefined;
  return {
    id: stored.id,
    area: stored.neighbourhoods?.map(placeOf) ?? null,
    seesSensitive: stored.seesSensitive,
  };
}
