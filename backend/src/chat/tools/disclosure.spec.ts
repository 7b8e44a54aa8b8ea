import { cleanDetail, ownTextTest } from './disclosure.js';

it("takes every text for the model's own while no hidden value is in the query", () => {
  expect(['a', 'Ayşe'].map(ownTextTest("SELECT 'a'", ['Ayşe']))).toEqual([true, true]);
});

it('knows a hidden value in any case, within a longer text, and in pieces', () => {
  const isOwn = ownTextTest("SELECT '%O''Neil%', 0532-111-22-33, 'female'", ["O'Neil", '0532-111-22-33']);
  expect(["%O'Neil%", "o'neil", '111', 'female'].map(isOwn)).toEqual([false, false, false, true]);
});

it('takes hidden values out of an error, and keeps the rest', () => {
  const isOwn = ownTextTest('SELECT yas, Gül Sokak FROM citizens', ['Gül Sokak']);
  expect(cleanDetail('no column "gül" or "yas"', isOwn)).toBe('no column "…" or "yas"');
  expect(cleanDetail('function gül sokak(text) does not exist', isOwn)).toBe('');
});
