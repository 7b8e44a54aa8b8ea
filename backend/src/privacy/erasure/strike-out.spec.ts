import { strikeOut } from './strike-out.js';

const MARKS = {
  words: new Set(['demir', 'wrenkoglu', 'oneil']),
  rareWords: ['wrenkoglu'],
  numbers: ['10000000146', '5329871234'],
  emails: ['dw@example.org'],
};

it.each([
  ["DEMİR Wrenkoğlu'ya verildi", "# #'ya verildi"],
  ['wrenkoğlunun komşusu Demirci', '# komşusu Demirci'],
  ["O'Neil geldi", '# geldi'],
  ['no 100 000 001 46, 10000000146', 'no #, #'],
  ['0532 987 12 34; +90 (532) 987-12-34; 05329871234', '#; #; #'],
  ['DW@example.org. adw@example.org', '#. adw@example.org'],
  ['0532 987 12 35, 153298712340', '0532 987 12 35, 153298712340'],
])('turns %s into %s', (text, struck) => {
  expect(strikeOut(text, MARKS)).toBe(struck.replaceAll('#', '█████'));
});
