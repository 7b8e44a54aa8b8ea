/** More active people than this at one flat are a dormitory, a care home or a made-up address. */
const MOST_IN_A_FLAT = 15;
/** A door with no flats may be a block whose flats nobody wrote down, so it is trusted less. */
const MOST_IN_A_HOUSE = 12;
/** Above this size, a house whose people have many family names is taken for a block too. */
const SMALL_HOUSE = 6;
const MOST_FAMILY_NAMES = 3;

const NEIGHBOURHOOD = 'coalesce(neighbourhood_key, address_neighbourhood_key)';
export const HAS_CLEAR_ADDRESS = `(${NEIGHBOURHOOD} IS NOT NULL AND street_key IS NOT NULL AND door IS NOT NULL)`;

const IS_ACTIVE = `status = 'active'`;
const ifOnlyOne = (column: string): string =>
  `CASE WHEN min(${column}) = max(${column}) THEN min(${column}) END`;

/**
 * Selects each home that the addresses name: the `ids` of its people who have no household, the `household` that
 * lives there already, and the `obstacle` to making them one, if there is any. `$1` is the tenant.
 *
 * Those who have moved are left out, because their address may be either the old or the new one. Two districts may
 * have a neighbourhood of one name, so the district counts too. An empty one is taken from the neighbours.
 */
export const HOMES = `
  WITH places AS MATERIALIZED (
    SELECT ${NEIGHBOURHOOD} AS place, ${ifOnlyOne('province')} AS only_province, ${ifOnlyOne('district')} AS only_district
    FROM live_citizens WHERE tenant_id = $1 GROUP BY 1
  ), homes AS (
    SELECT street_key, door, place, coalesce(district, only_district) AS district,
      coalesce(province, only_province) AS province, block, flat,
      array_agg(id) FILTER (WHERE household_id IS NULL) AS ids,
      count(*) FILTER (WHERE ${IS_ACTIVE}) AS active,
      array_agg(family_sort) FILTER (WHERE ${IS_ACTIVE} AND flat IS NULL) AS family_names,
      array_agg(household_id) FILTER (WHERE ${IS_ACTIVE} AND household_id IS NOT NULL) AS households,
      bool_or(lacks_flat) AS lacks_flat
    FROM live_citizens JOIN places ON place = ${NEIGHBOURHOOD}
    WHERE tenant_id = $1 AND status <> 'moved' AND ${HAS_CLEAR_ADDRESS}
    GROUP BY 1, 2, 3, 4, 5, 6, 7
  )
  SELECT ids, households[1] AS household, CASE
      WHEN active = 0 THEN 'gone'
      WHEN lacks_flat OR (flat IS NULL AND count(flat) OVER building > 0)
        OR (block IS NULL AND count(block) OVER building > 0) THEN 'noFlat'
      WHEN active > CASE WHEN flat IS NULL THEN ${MOST_IN_A_HOUSE} ELSE ${MOST_IN_A_FLAT} END THEN 'crowded'
      WHEN flat IS NULL AND active > ${SMALL_HOUSE}
        AND (SELECT count(DISTINCT name) FROM unnest(family_names) name) > ${MOST_FAMILY_NAMES} THEN 'crowded'
      WHEN households[1] <> ANY(households) THEN 'severalHouseholds'
    END AS obstacle
  FROM homes WINDOW building AS (PARTITION BY street_key, door, place, district, province)`;
