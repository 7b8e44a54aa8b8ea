import { readFileSync } from 'node:fs';
import type { Client } from '../support/index.js';

const fixture = (name: string) =>
  readFileSync(new URL(`../../src/import/fixtures/${name}`, import.meta.url), 'utf8');

/** Names by household, as sorted texts such as `Ali+Banu`. Those who have none are left out. */
function grouped(people: [name: string, household: unknown][]) {
  const known = people.filter(([, household]) => household !== null);
  return [...new Set(known.map(([, household]) => household))]
    .map((one) =>
      known
        .flatMap(([name, household]) => (household === one ? name : []))
        .sort()
        .join('+'),
    )
    .sort();
}

export async function households(client: Client, by = 'givenName') {
  return grouped((await client.post('/query', { columns: [by, 'householdId'] })).rows);
}

export const AID_LIST = fixture('aid-list.csv');
export const AID_LIST_HOUSEHOLDS = grouped(
  fixture('aid-list.meant.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((meant) => [meant.externalId, meant['Hane No']]),
);
