import { formatDay, formatPhone, formatShare } from './formats';
import { interpolate } from './interpolate';

describe('local formats', () => {
  it('rearranges a day without reading it as an instant', () => {
    expect(formatDay('1990-01-01', 'tr')).toBe('01.01.1990');
    expect(formatDay('0987-12-31', 'en')).toBe('31/12/0987');
    expect(formatDay('no day', 'tr')).toBe('no day');
  });

  it('writes phones and shares as each language does', () => {
    expect(['+905321234567', '+4930123456'].map(formatPhone)).toEqual(['0532 123 45 67', '+4930123456']);
    expect([formatShare(0.125, 'tr'), formatShare(0.125, 'en')]).toEqual(['%12,5', '12.5%']);
  });
});

describe('interpolate', () => {
  it('groups numbers and chooses the plural', () => {
    const text = '{{count}} {{count|record|records}}';
    expect(interpolate(text, { count: 1 }, 'en')).toBe('1 record');
    expect(interpolate(text, { count: 12345 }, 'en')).toBe('12,345 records');
    expect(interpolate('{{ count }} kayıt, {{year}}', { count: 12345, year: '1990' }, 'tr')).toBe(
      '12.345 kayıt, 1990',
    );
  });

  it('leaves a value that looks like a placeholder as it is', () => {
    expect(interpolate('{{name}} silindi.', { name: '{{name}} $& {{other}}', other: 'x' }, 'tr')).toBe(
      '{{name}} $& {{other}} silindi.',
    );
  });
});
