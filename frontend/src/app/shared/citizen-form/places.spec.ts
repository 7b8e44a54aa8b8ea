import { matching, placesToFill } from './places';

it('suggests places without regard to case or accents, best first and once each', () => {
  const names = ['Aşağı Işıklar', 'Işıkkent', 'Karışık', 'İstasyon', 'Işıkkent'];
  expect(matching(names, 'ISIK')).toEqual(['Işıkkent', 'Aşağı Işıklar']);
  expect(matching(names, 'asagi i')).toEqual(['Aşağı Işıklar']);
  expect(matching(names, '')).toHaveLength(4);
});

it('fills only empty places, and none from an address in another district', () => {
  const read = { province: 'Ankara', district: 'Mamak', neighbourhood: 'Akdere' };
  expect(placesToFill(read, { district: 'MAMAK', neighbourhood: 'Ege' })).toEqual({ province: 'Ankara' });
  expect(placesToFill(read, { district: 'Çankaya' })).toEqual({});
  expect(placesToFill({ neighbourhood: 'Akören', isVillage: true }, {})).toEqual({
    neighbourhood: 'Akören Köyü',
  });
});
