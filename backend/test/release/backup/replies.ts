import type { Client } from '../../support/index.js';

/** Each list, with what is read for each of its items. */
const LISTS: Record<string, string[]> = {
  '/citizens': ['history', 'notes', 'legal-hold'].map((part) => `/citizens/{id}/${part}`),
  '/citizens/bin': [],
  '/imports': ['/imports/{id}', '/imports/{id}/rows', '/imports/{id}/kept'],
  '/anomalies/fixes': [],
  '/anomalies?type=missing_gender&state=dismissed': [],
  '/duplicates': [],
  '/duplicates/dismissed': [],
  '/merges': [],
  '/reports': [],
  '/chats': ['/chats/{id}/messages'],
  '/queries': [],
  '/votes': [],
  '/model/calls': ['/model/calls/{id}'],
  '/credits/ledger': [],
  '/privacy/requests': [],
  '/privacy/disposals': [],
  '/users': [],
  '/api-keys': [],
  '/audit': [],
};
const SINGLES = ['/me', '/credits', '/privacy/retention', '/statistics'];

/** Fields that are not stored data: they follow the calendar, or are the program's own wording and choices. */
const CHANGING = [
  ...['ageBands', 'addedByMonth', 'spentToday', 'lastSignInAt'],
  ...['label', 'advice', 'message', 'permissions', 'encodings', 'separators'],
];

/** What an admin can read of the stored data, by path. */
export async function readEverything(admin: Client) {
  const replies: Record<string, any> = {};
  for (const path of SINGLES) replies[path] = await admin.get(path);
  for (const [path, details] of Object.entries(LISTS)) {
    replies[path] = await admin.all(path);
    for (const { id } of replies[path])
      for (const detail of details.map((one) => one.replace('{id}', id)))
        replies[detail] = await admin.get(detail);
  }
  return JSON.parse(JSON.stringify(replies, (key, value) => (CHANGING.includes(key) ? undefined : value)));
}
