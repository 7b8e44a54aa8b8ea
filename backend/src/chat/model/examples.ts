/** The prompt shows these to the model. A test checks that each of them runs. */
export const EXAMPLE_QUERIES = [
  "SELECT district, count(*) AS n FROM citizens WHERE gender = 'female' GROUP BY 1 ORDER BY n DESC",
  'SELECT extract(year FROM age(birth_date))::int / 10 * 10 AS age_from, count(*) FROM citizens GROUP BY 1 ORDER BY 1',
  'SELECT round(100.0 * count(*) FILTER (WHERE phone IS NULL) / nullif(count(*), 0), 1) AS percent FROM citizens',
  "SELECT date_trunc('month', created_at)::date AS month, count(*) FROM citizens GROUP BY 1 ORDER BY 1",
  "SELECT id, given_name, family_name FROM citizens WHERE fold(occupation) LIKE fold('%öğretmen%') ORDER BY family_name COLLATE turkish",
];
