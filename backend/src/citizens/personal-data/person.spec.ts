import { SqlParameters } from '../../platform/database/sql-parameters.js';
import { NO_VALUES } from '../record/apply-patch.js';
import { strikeOut } from './mentions/strike-out.js';
import { Person } from './person.js';

const named = (name: string) => {
  const words = name.split(' ');
  return { givenName: words.slice(0, -1).join(' '), familyName: words.at(-1)! };
};

function personOf(name: string, { others = [] as string[], shared = [] as string[], ...values } = {} as any) {
  const distinctions = {
    rareWords: [],
    similarNames: others.map(named),
    sharedValues: new Set<string>(shared),
  };
  return new Person([], [{ ...NO_VALUES, ...named(name), ...values }], distinctions);
}

/** Strikes out the certain mentions, and checks that the database's search would have returned the text. */
function struck(person: Person, text: string) {
  const spans = person.findIn(text).filter(({ certain }) => certain);
  const sql = new SqlParameters();
  person.mentionSql('text', sql);
  const isFound = (sql.values as string[][]).some((all) => all.every((one) => new RegExp(one).test(text)));
  return spans.length > 0 && !isFound ? 'missed by SQL' : strikeOut(text, spans).replaceAll('█████', '#');
}

it.each([
  ['Hasan Engel', 'Hasan Engel engelli değil; Engelli raporu yok', '# # engelli değil; Engelli raporu yok'],
  ['Hasan Engel', "HASAN ENGEL'İN oğlu, hasan engele, ENGEL Hasan’a", "# #'İN oğlu, # #, # #’a"],
  ['Ali Kaya', 'Ali Kayanın evi (Kaya, Ali) Ali_Kaya.csv', '# # evi (#, #) #.csv'],
  ['Ali Kaya', "Ali Kaya Ayşe Demir'e vekil oldu", "# # Ayşe Demir'e vekil oldu"],
  ['Ayşe Işıkçı', 'ayse isikci, AYŞE IŞIKÇI, ' + 'Ayşe Işıkçı'.normalize('NFD'), '# #, # #, # #'],
  ['Nur Çelik', 'Nur Çeliğe ve Nur Çelikten', '# # ve # #'],
  ['Can Köroğlu', 'Can Köroğlundan', '# #'],
  ["Sean O'Neil", "Sean O'Neil'e", "# #'e"],
  ['Mehmet Ali Kaya', 'Mehmet Ali Kaya ve KAYA Mehmet Ali', '# # # ve # # #'],
])('for %s turns %s into %s', (name, text, expected) => expect(struck(personOf(name), text)).toBe(expected));

it.each([
  ['Hasan Engel', 'Hasan Engelli, Hasan engeli nedeniyle, Hasan. Engel yok'],
  ['Ali Kaya', 'Ali Demir ve Ayşe Kaya; Alim Kaya; Ali Kayalar; Ali Kayacan'],
  ['Ali Kaya', 'Ayşe Kaya, Ali Demir ve Mehmet Ali Kaya ile Ali Kaya Yılmaz'],
  ['Ali Şah', 'Ali Şahin'],
  ['Emin Kaya', 'Kaya Emine'],
  ['Mehmet Ali Kaya', 'Ali Kaya ve Mehmet Kaya'],
])('for %s is certain of nothing in %s', (name, text) => expect(struck(personOf(name), text)).toBe(text));

it('is not certain of a name that another resident’s name equals or covers', () => {
  expect(struck(personOf('Ali Kaya', { others: ['ALİ KAYA'] }), 'Ali Kaya')).toBe('Ali Kaya');
  expect(struck(personOf('Ali Kaya', { others: ['Zorbey Ali Kaya'] }), 'Zorbey Ali Kaya ve Ali Kaya')).toBe(
    'Zorbey Ali Kaya ve # #',
  );
});

it('offers a word of the name as uncertain, and not a word that merely starts with it', () => {
  const text = 'Engel ailesi, Engeller, Engelli, Hasanoğlu';
  const found = personOf('Hasan Engel').findIn(text);
  expect(found.map(({ start, end, certain }) => [text.slice(start, end), certain])).toEqual([
    ['Engel', false],
    ['Engeller', false],
  ]);
});

const VALUES = {
  nationalId: '10000000146',
  phone: '+905329871234',
  email: 'dw@example.org',
  externalId: '12',
};

it.each([
  ['no 100 000 001 46, 10000000146', 'no #, #'],
  ['0532 987 12 34; +90 (532) 987-12-34; (05329871234)', '#; #; (#)'],
  ['DW@example.org. adw@example.org dw@example.org.tr', '#. adw@example.org dw@example.org.tr'],
  ['0532 987 12 35, 153298712340', '0532 987 12 35, 153298712340'],
  ['Sicil no: 12, daire 12, 12.03.2020, kayıt no 123', 'Sicil no: #, daire 12, 12.03.2020, kayıt no 123'],
])('turns %s into %s', (text, expected) =>
  expect(struck(personOf('Demir Wren', VALUES), text)).toBe(expected),
);

it('is not certain of what another resident shares', () => {
  const text = '10000000146, 0532 987 12 34, dw@example.org, kayıt no 12';
  expect(struck(personOf('Demir Wren', { ...VALUES, shared: Object.values(VALUES) }), text)).toBe(text);
});

it('finds a long record number alone, and not within another', () => {
  expect(struck(personOf('Demir Wren', { externalId: 'S-4471' }), "s-4471'e, S-44712, AS-4471")).toBe(
    "#'e, S-44712, AS-4471",
  );
});
