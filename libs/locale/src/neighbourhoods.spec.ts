import { neighbourhoodKey, neighbourhoodName } from './neighbourhoods.js';

it.each([
  ['akdere', ['Akdere', 'AKDERE MAH.', 'Akdere Mh.', 'akdere mahallesi']],
  ['100yil', ['100. Yıl', '100.Yil Mahallesi', '100 YIL MH']],
  ['asagiakagackoyu', ['Aşağı (Akağaç Köyü)', 'Aşağı Mah (akağaç Köyü)']],
  ['mahalle', ['Mahalle']],
  ['-', ['-']],
])('the key %s stands for each of its spellings', (key, spellings) => {
  expect(spellings.map(neighbourhoodKey)).toEqual(spellings.map(() => key));
});

it.each([
  ['Ankara', 'Mamak', ['KAZIMORBAY MH'], 'Kazım Orbay'],
  [null, null, ['tuzlucayir mah.'], 'Tuzluçayır'],
  ['Ankara', 'Mamak', ['ZZYZX', 'Zzyzx Mah.'], 'Zzyzx'],
  [null, null, ['Zzyzx Evleri'], 'Zzyzx Evleri'],
])('in %s, %s, %j is shown as %s', (province, district, spellings, name) => {
  const records = spellings.map((neighbourhood) => ({ province, district, neighbourhood }));
  expect(neighbourhoodName(records as never)).toBe(name);
});
