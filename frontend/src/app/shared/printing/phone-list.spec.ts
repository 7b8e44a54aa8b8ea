import { phoneListOf } from './phone-list';

it('lists each phone once, and counts those that it leaves out', () => {
  expect(phoneListOf(['+905321112233', null, '+4915112345678', '+905321112233', '12345'])).toEqual({
    numbers: ['05321112233', '+4915112345678'],
    repeated: 1,
    missing: 2,
  });
});
