import { TestBed } from '@angular/core/testing';
import { setUpConsole } from '../../../../testing/console';
import { Locale } from '../../core/i18n/locale';
import { valueText } from './value-text';

describe('valueText', () => {
  it.each([
    ['number', 26579.5, '26.579,50'],
    ['number', '26579.5', '26.579,50'],
    ['number', 0, '0'],
    ['number', 0.125, '0,125'],
    ['number', '1.250', '1.250'],
    ['text', '26579.5', '26579.5'],
    ['text', '2026-03-01', '2026-03-01'],
    ['date', '2026-03-01', '01.03.2026'],
    ['boolean', false, 'Hayır'],
    ['boolean', 'true', 'Evet'],
    ['choices', ['Gıda', 'Kömür'], 'Gıda, Kömür'],
    ['choices', [], '—'],
    ['choice', null, '—'],
  ] as const)('words the %s value %p as %p', async (type, value, text) => {
    await setUpConsole();
    expect(valueText(value, { key: 'own_one', type }, TestBed.inject(Locale))).toBe(text);
  });
});
