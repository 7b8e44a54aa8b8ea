import { PASSWORD, validNationalId } from '../../support/index.js';
import { LIST } from './fixtures.js';
import { NOBODY } from './samples.js';
import type { Case } from './table.js';

type Written = Partial<Case>;

const bodies = (...list: unknown[]): Written[] => list.map((body) => ({ body }));
const queries = (...list: Case['query'][]): Written[] => list.map((query) => ({ query }));
const field = (name: string, values: unknown[], rest = {}): Written[] =>
  values.map((value) => ({ body: { ...rest, [name]: value }, reads: name }));

const NUMBER = validNationalId(7);
const NUMBERS = [
  NUMBER,
  ` ${NUMBER.replace(/.../g, '$& ')}`,
  '12345678901',
  '123',
  '*********46',
  Number(NUMBER),
];
const DAYS = ['1990-02-28', ' 1990-02-28 ', '1990-02-30', '28.02.1990', '1990', '2999-01-01', '0000-01-01'];
const EXTRAS = [
  ...[
    'constructor',
    'toString',
    '__proto__',
    'hasOwnProperty',
    '',
    ' a ',
    'a.b',
    '\ud83d',
    '{{x*10001}}',
  ].map((key) => ({ [key]: 'değer' })),
  ...[7, null, {}, ['a'], '', ' a ', '{{x*10000}}', '{{x*10001}}'].map((value) => ({ Ada: value })),
];
const EMAILS = [
  ' İLK@Example.ORG ',
  'a@b',
  'a',
  'a b@c',
  'a@b@c',
  'a,b@c',
  'çağ@örnek.tr',
  '{{admin.email}}',
];
const INHERITED_NAMES = ['constructor', 'toString', '__proto__'];

function citizenCases(wrap: (fields: object) => object, isEchoed = false): Written[] {
  const cases = (name: string, values: unknown[]) =>
    values.map((value) => ({ body: wrap({ [name]: value }), reads: isEchoed ? name : undefined }));
  return [
    ...cases('nationalId', NUMBERS),
    ...cases('birthDate', DAYS),
    ...cases('extra', EXTRAS),
    ...cases('givenName', ['a\u0000b', 'a\tb\nc', '\u200b', 'I\u0307pek', 'a\ud83d', '{{x*10001}}']),
    ...cases('phone', ['0532 987 12 34', 'yok']),
    ...cases('email', ['Ad@Example.org', 'yok']),
    ...INHERITED_NAMES.map((name) => ({ body: wrap({ [name]: 'x' }) })),
    { body: wrap({ givenName: 7, gender: 'x', birthDate: 'x', unknownField: 1 }) },
  ];
}

const is = (name: string, value: unknown, operator = 'is') => ({ field: name, operator, value });
const WOMEN = is('gender', 'female');
const RECENT = is('createdAt', '2020-01-01', 'atLeast');
const SOME_FILTERS = [WOMEN, { not: { any: [WOMEN] } }, is('gender', 'x'), { all: [WOMEN, is('age', 'x')] }];
const FILTERS = [
  ...SOME_FILTERS,
  ...[{ all: [] }, { any: [] }, { all: [], any: [] }, { not: null }, { all: WOMEN }, { all: [{}] }, {}],
  ...[50, 51].map(($times) => ({ all: { $times, of: WOMEN } })),
  ...['', ' ', 7, null, true, undefined, [], ['a', 'b'], [7], '{{x*500}}', '{{x*501}}'].map((value) =>
    is('familyName', value),
  ),
  ...[200, 201].map(($times) => is('province', { $times, of: 'Ankara' })),
  ...['contains', 'startsWith', 'atLeast', 'missing', 'present', 'x'].map((one) =>
    is('familyName', 'a', one),
  ),
  ...[18, '18', 1.5, -1, 999, 1000].map((value) => is('age', value, 'atLeast')),
  ...[...DAYS, '9999-12-31'].flatMap((day) => [is('birthDate', day), is('createdAt', day, 'atMost')]),
  ...[is('nationalId', NUMBER), is('nationalId', undefined, 'missing'), is('name', 'a', 'contains')],
  ...[is('importId', NOBODY), is('importId', 'x'), is('x', 'x'), is('address', ['a'], 'contains')],
  ...[0, 1000, 1001, -1, '1'].map((back) => ({ ...RECENT, period: { unit: 'month', back } })),
  { ...RECENT, period: { unit: 'x', back: 1, unknownField: 1 } },
  { ...WOMEN, unknownField: 1 },
  { ...WOMEN, constructor: 'x' },
];

const reportCases = (rest: object, filters: unknown[] = SOME_FILTERS) => [
  ...field('filter', filters, rest),
  ...field(
    'groupBy',
    [
      ['gender', 'province'],
      ['gender', 'province', 'status'],
      ['gender', 'x'],
    ],
    rest,
  ),
  ...field('columns', [['givenName', 'age']], rest),
];
const REVEALING = bodies(
  { revealNationalIds: true, purpose: 'Denetim' },
  { revealNationalIds: true, purpose: ' ' },
);
const MAPPINGS = [
  { givenName: 0, familyName: 1 },
  { fullName: 0 },
  { district: 2 },
  ...[199, 200, -1, 1.5, '0', null].map((givenName) => ({ givenName })),
  ...INHERITED_NAMES.map((name) => ({ [name]: 0 })),
];
const toNobody = (request: string, list: Written[]) =>
  list.map((one) => ({ ...one, request: request.replace('{id}', NOBODY) }));
const cursor = (key: unknown) => ({ cursor: Buffer.from(JSON.stringify(key)).toString('base64url') });
const twins = { keepId: '{{newTwins.keepId}}', removeId: '{{newTwins.removeId}}' };
const account = { name: 'Ayşe Demir', password: PASSWORD };

/** Cases for the rules that an OpenAPI document does not show, by operation id. Each changes the route's sample. */
export const WRITTEN: Record<string, Written[]> = {
  listAuditEvents: queries(
    { from: '2020-02-02', to: '2020-01-01' },
    { type: 'a\u0000' },
    cursor('x'),
    cursor(1),
  ),
  exportAuditEvents: queries({ type: 'a\u0000' }, { limit: 'x' }),
  listCitizens: [
    ...FILTERS.map((filter) => ({ query: { filter } })),
    ...queries({ filter: 'null' }, { filter: '[]' }, { filter: '{' }, { 'q[a]': 'b' }, { 'limit[]': 1 }),
    ...queries({ q: 'a\u0000' }, { limit: 0, sort: 'x' }, { constructor: 'x' }, cursor([]), cursor({})),
    { as: 'anonymous', query: { limit: 0 } },
    { as: 'operator', query: { limit: 0 } },
  ],
  getCitizen: [{ request: 'GET /citizens/{{upperCaseId}}' }, { request: 'GET /citizens/%E0' }],
  createCitizen: [
    ...citizenCases((fields) => ({ familyName: 'Kaya', ...fields }), true),
    ...['{', 'null', '7', '"x"', ''].map((raw) => ({ body: undefined, raw })),
    { headers: { 'content-type': 'text/plain' } },
    ...bodies({ address: '{{x*1100000}}' }, '{{citizen}}'),
  ],
  updateCitizen: [
    ...citizenCases((fields) => ({ version: 1, ...fields }), true),
    { body: '{{newCitizen}}', reads: 'extra' },
    { request: 'PATCH /citizens/{{citizen.id}}', body: '{{citizen}}', reads: 'nationalId' },
    ...field('occupation', [undefined, null, ''], { version: 1, givenName: 'Eda' }),
    ...bodies({ version: 2, givenName: 'Eda' }, { version: 1, givenName: null, familyName: null }),
    { body: { version: 1, unreadable: { constructor: 'x' }, source: { constructor: 'x' } } },
  ],
  addNote: field('text', ['a\n\nb', 'a\u0000b', 'a\ud83d', '\u200b', { constructor: 'x' }]),
  revealNationalId: INHERITED_NAMES.map((name) => ({ body: { purpose: 'Başvuru', [name]: { a: 1 } } })),
  updateProfile: field('name', ['\u200b', 'a\nb']),
  inviteUser: EMAILS.map((email) => ({ body: { name: 'Ayşe Demir', role: 'viewer', email } })),
  createTenant: ['a', '{{admin.email}}'].map((email) => ({
    body: { name: 'Örnek', admin: { ...account, email } },
  })),
  createFirstOperator: bodies({ ...account, email: 'a', token: 'used' }),
  refreshSession: [{ headers: {} }],
  logout: [{ headers: {} }],
  refreshBriefing: [{ as: 'adminWithModel' }],
  checkForDuplicates: citizenCases((values) => ({ values })),
  mergeCitizens: [
    ...citizenCases((fields) => ({ ...twins, fields })),
    ...bodies({ ...twins, removeId: twins.keepId }, { ...twins, take: ['phone'], fields: { phone: null } }),
  ],
  resumeChatAnswer: [
    { request: 'GET /chats/{{answer.chatId}}/stream' },
    ...['0', '1', '', '-1', '1.5', 'x', '2147483648'].map((id) => ({ headers: { 'last-event-id': id } })),
  ],
  sendChatMessage: bodies({ text: 'Kim bu?', openCitizenId: '{{citizen.id}}' }),
  searchInWords: [{ query: { limit: 1 }, body: { text: 'kadınlar', limit: 2 } }],
  previewReport: reportCases({}, FILTERS),
  exportReport: [...reportCases({}), ...REVEALING],
  createReport: reportCases({ name: 'Liste' }),
  replaceReport: [...reportCases({ name: 'Liste', version: 1 }), { body: '{{newReport}}' }],
  exportSavedReport: REVEALING,
  uploadImport: [
    { upload: { field: 'other', name: 'liste.csv', text: LIST } },
    { upload: { field: 'file', name: 'liste.csv', text: '' } },
    { upload: undefined },
    { upload: undefined, body: { file: 'x' } },
  ],
  setImportOptions: [
    ...toNobody('PUT /imports/{id}/options', field('mapping', MAPPINGS)),
    ...bodies({ headerRow: null, separator: ';', mapping: { givenName: 0 }, extraColumns: [3] }),
    { request: 'PUT /imports/{{import.id}}/options' },
  ],
  commitImport: [
    ...toNobody('POST /imports/{id}/commit', field('mapping', MAPPINGS)),
    ...[{}, { district: 2 }, { givenName: 199 }].map((mapping) => ({
      request: 'POST /imports/{{upload.id}}/commit',
      body: { mapping },
    })),
    { request: 'POST /imports/{{import.id}}/commit' },
  ],
  eraseCitizen: [
    ...bodies({ confirm: false }, { confirm: 'true' }),
    { request: 'POST /citizens/{{newHeld.id}}/erase' },
  ],
  recordPrivacyRequest: [
    ...field('receivedOn', ['1999-12-31', '2000-01-01', '2999-01-01'], {
      kind: 'access',
      applicant: 'Elif Kaya',
    }),
    ...bodies({ kind: 'access', applicant: 'Elif Kaya', citizenId: '{{citizen.id}}' }),
  ],
  closePrivacyRequest: ['refused', 'partly'].flatMap((outcome) =>
    field('reasons', ['Gerekçe', '', '  ', null], { outcome }),
  ),
};
