import { compareTraits } from './same-person.js';

const traits = (text: string) => {
  const [givenName = null, birthDate = null, gender = null] = text.split(';').map((part) => part || null);
  return { givenName, birthDate, gender };
};
const isAnother = (text: string) =>
  compareTraits(traits('Ayşe Nur;1988-03-07;female'), traits(text)).isAnotherPerson;

it.each([
  'AYSENUR;1950-12-12',
  'Ayþe Nur;1950-12-12',
  'Ayşe;1988-07-03',
  'A. Nur;1988-01-01',
  'Ayşe Nru;1989-03-07',
  'Fatma;1988-03-07',
  'Fatma',
  ';2016-09-21',
  'Ayşe Nur;;male',
])('takes %s for the same person', (text) => {
  expect(isAnother(text)).toBe(false);
});

it.each(['Elif;2020-01-28', 'Elif;1958-03-07', 'Nur;2016-09-21', 'Yusuf;1988-03-07;male', 'Yusuf;;male'])(
  'takes %s for another person',
  (text) => {
    expect(isAnother(text)).toBe(true);
  },
);
