import { labelOf, sheetsOf } from './address-labels';

const at = (neighbourhood, address) =>
  labelOf(['Ayşe', 'Işık', neighbourhood, address, '06730', 'Beypazarı', 'Ankara']);

it('writes a label as the post wants it', () => {
  expect(at('Zafer', 'Zafer Cad. No: 3')).toEqual({
    name: 'Ayşe Işık',
    street: 'Zafer Mah. Zafer Cad. No: 3',
    town: '06730 Beypazarı / Ankara',
  });
});

it('names the neighbourhood once', () => {
  expect(at('İstiklal', 'ISTIKLAL MH. Gül Sk. 3')?.street).toBe('ISTIKLAL MH. Gül Sk. 3');
  expect(at('Akçalı Köyü', 'No: 3')?.street).toBe('Akçalı Köyü No: 3');
  expect(at(null, 'Gül Sk. 3')?.street).toBe('Gül Sk. 3');
});

it('makes no label without an address', () => {
  expect(at('Zafer', null)).toBeUndefined();
});

it('leaves the used places of the first sheet empty', () => {
  const label = at('Zafer', 'Gül Sk. 3')!;
  const sheets = sheetsOf([label, label, label], 19);
  expect(sheets.map((sheet) => sheet.map(Boolean).lastIndexOf(false))).toEqual([18, -1]);
  expect(sheets.map(({ length }) => length)).toEqual([21, 1]);
});
