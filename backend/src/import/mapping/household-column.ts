import { vocabulary } from '../cleaning/words.js';
import type { ColumnProfile } from './column-profile.js';
import { EXACT, wordsOfHeader } from './header-match.js';
import type { Suggestion } from './mapping.js';

/** Only whole headers count, because `Hane Geliri` and `Household size` are other things. */
const HEADERS = vocabulary({
  code: 'hane kodu, household code, hane id, household id',
  number: `hane no, hane sira no, hane halki no, hane kayit no, aile no, aile kodu, aile id, household no, hh no, hh id,
    family no, family id`,
  bare: 'hane, household',
  // Beside these, "Hane No" is the civil registry's number for a lineage, whose members live all over the country.
  civilRegistry: 'cilt, cilt no, cilt kodu, aile sira, aile sira no, asn, birey sira no, bsn, kutuk no',
});
const CONFIDENCE = { code: 1, number: EXACT, bare: 0.75 };

/** With more people than this for each value, a column holds something else, such as the size of the household. */
const MOST_FOR_EACH_VALUE = 12;

function kindOf(header: string): ReturnType<typeof HEADERS.get> {
  const words = wordsOfHeader(header.replace(/\(.*?\)/g, ''));
  return words.includes('cilt') ? 'civilRegistry' : HEADERS.get(words.join(''));
}

/** The column whose values say which rows live together, if there is one. */
export function suggestHousehold(columns: ColumnProfile[]): Suggestion[] {
  const isFromCivilRegistry = columns.some(({ header }) => kindOf(header) === 'civilRegistry');
  const candidates = columns.flatMap(({ header, index, values }): Suggestion[] => {
    const kind = kindOf(header);
    if (!kind || kind === 'civilRegistry' || (isFromCivilRegistry && kind !== 'code')) return [];
    if (kind === 'bare' && values.length > MOST_FOR_EACH_VALUE * new Set(values).size) return [];
    return [{ field: 'household', column: index, confidence: CONFIDENCE[kind] }];
  });
  return candidates.sort((a, b) => b.confidence - a.confidence).slice(0, 1);
}
