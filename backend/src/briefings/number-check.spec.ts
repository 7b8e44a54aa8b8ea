import { formatNumber } from '@kutuk/locale/language';
import fc from 'fast-check';
import { inventsNoNumber } from './number-check.js';

const FACTS = { records: 24_310, score: 98.4, pairs: 12, label: '110 yaşından büyük', at: '3.04.2026 14:05' };

it.each([
  ['tr', "Kütükte 24.310 kayıt var; puan 98,4. 12'sini inceleyin."],
  ['tr', 'Bir kayıt 110 yaşından büyük; iki kaydı ve on iki çifti ön incelemeye alın. Yaş altı yok.'],
  ['tr', '3 Nisan 2026 günü saat 14.05 civarında, yani 3.04.2026 14:05.'],
  ['en', 'There are 24,310 records (24310), on a score of 98.4, and twelve pairs.'],
] as const)('accepts what the facts say: %s %s', (language, text) => {
  expect(inventsNoNumber(text, FACTS, language)).toBe(true);
});

it.each([
  ['tr', 'Kütükte 24.311 kayıt var.'],
  ['tr', 'Puan 98.'],
  ['tr', 'Puan 984.'],
  ['tr', 'Kayıtların %31 kadarı hatalı.'],
  ['tr', 'Yaklaşık 12 bin kayıt var.'],
  ['tr', 'Kırk yedi kayıt hatalı.'],
  ['tr', 'Saat 14:06 civarında.'],
  ['tr', '14 kayıt silindi.'],
  ['en', 'About three hundred records are wrong.'],
  ['en', 'Seventeen records are wrong.'],
] as const)('rejects what they do not: %s %s', (language, text) => {
  expect(inventsNoNumber(text, FACTS, language)).toBe(false);
});

it('accepts a count in either spelling, and no other count', () => {
  const counts = fc.nat(99_000_000);
  const holds = fc.property(counts, counts, fc.constantFrom('tr', 'en'), (given, written, language) => {
    expect(inventsNoNumber(`${formatNumber(given, language)} kayıt.`, [given], 'tr')).toBe(true);
    expect(inventsNoNumber(`${formatNumber(written + 0.5, language)} kayıt.`, [given], 'tr')).toBe(false);
  });
  fc.assert(holds, { seed: 11 });
});
