import fc from 'fast-check';
import { formatDay } from '../core/i18n/formats';
import { parseTypedDay } from './typed-day';

describe('a typed day', () => {
  it.each(['31.01.1990', '31/1/1990', '31 01 1990', '31011990', '1990-01-31'])('reads %s', (text) => {
    expect(parseTypedDay(text)).toBe('1990-01-31');
  });

  it.each(['29.02.1991', '01/31/1990', '1.1.90', '1990', 'dün'])('refuses %s', (text) => {
    expect(parseTypedDay(text)).toBeNull();
  });

  it('reads back whatever the form shows', () => {
    const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(dates, fc.constantFrom('tr' as const, 'en' as const), (date, language) => {
        const day = date.toISOString().slice(0, 10);
        return parseTypedDay(formatDay(day, language)) === day;
      }),
      { seed: 7 },
    );
  });
});
