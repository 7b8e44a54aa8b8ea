import { NumberHolders } from './number-holders.js';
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

it('takes a near name of the other gender for another person', () => {
  const [brother, sister] = [traits('Cemil;2016-09-21;male'), traits('Cemile;2016-09-21;female')];
  expect(compareTraits(brother, sister).isAnotherPerson).toBe(true);
});

it('keeps twins with similar names apart under a parent’s number, and still forgives a typing error', () => {
  const row = (text: string) => ({ ...traits(text), id: text, line: null, isMerged: false });
  const holders = new NumberHolders([row('Hatice;1988-03-17;female'), row('Erkan;2016-09-21;male')]);
  expect(holders.place(row('Serkan;2016-09-21;male')).holder).toBeNull();
  expect(holders.place(row('Erkna;2016-09-21;male')).holder?.givenName).toBe('Erkan');
});
