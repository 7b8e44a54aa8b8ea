import { describeFilter } from '../catalogue/index.js';
import { parseQuestion } from '../questions/index.js';
import { rollPeriods, dropEditedPeriods } from './roll-periods.js';

const SAVED_ON = '2026-06-17';
const later = (filter) =>
  describeFilter(rollPeriods(dropEditedPeriods(filter, SAVED_ON), '2027-03-02'), 'en');

describe('a report that was saved in June, in the next March', () => {
  it.each([
    ['bu ay eklenenler', 'Date added: 01/03/2027–31/03/2027'],
    ['geçen ay güncellenenler', 'Last changed: 01/02/2027–28/02/2027'],
    ['added this week', 'Date added: 01/03/2027–07/03/2027'],
    ['dün eklenenler', 'Date added: 01/03/2027'],
    ['son 7 günde eklenenler', 'Date added: 24/02/2027 or later'],
    ['geçen yıl doğanlar', 'Birth date: 01/01/2026–31/12/2026'],
    ['added since last month', 'Date added: 01/02/2027 or later'],
    ['haziran 2026 eklenenler', 'Date added: 01/06/2026–30/06/2026'],
  ])('reads “%s”', (text, words) => {
    expect(later(parseQuestion(text, { today: SAVED_ON }).filter)).toBe(words);
  });

  it('keeps a day that was changed by hand', () => {
    const edited = {
      field: 'createdAt',
      operator: 'atLeast',
      value: '2026-06-10',
      period: { unit: 'month', back: 0 },
    };
    expect(later(edited)).toBe('Date added: 10/06/2026 or later');
  });
});
