import { NO_VALUES } from '../record/apply-patch.js';
import { Person } from './person.js';

const values = { givenName: 'Ayşe', familyName: 'Işıkçı', nationalId: '10000000146', phone: '+905321112233' };
const person = new Person([], [{ ...NO_VALUES, ...values }], [], []);

it.each(['05321112233', '0532 111 22 33', '(532) 111-22-33', '100 000 001 46', "AYŞE IŞIKÇI'nın dilekçesi"])(
  'knows that %s is about the person',
  (text) => expect(person.isMentionedIn(text)).toBe(true),
);

it.each(['0532 111 22 34', 'Ayşe Kaya', 'Ali Işıkçı'])('knows that %s is not', (text) =>
  expect(person.isMentionedIn(text)).toBe(false),
);
