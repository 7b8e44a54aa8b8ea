import { matching } from './places';

it('suggests places without regard to case or accents, best first and once each', () => {
  const names = ['Aşağı Işıklar', 'Işıkkent', 'Karışık', 'İstasyon', 'Işıkkent'];
  expect(matching(names, 'ISIK')).toEqual(['Işıkkent', 'Aşağı Işıklar']);
  expect(matching(names, 'asagi i')).toEqual(['Aşağı Işıklar']);
  expect(matching(names, '')).toHaveLength(4);
});
