import { fieldsIn } from '../../../catalogue/index.js';
import { drop, type Match, rule, type Rule } from '../rule.js';
import { is, phrase, retag, says, type Term } from '../term.js';

function grouped({ terms, sentence }: Match): Term | undefined {
  const groups = terms.filter((term) => is(term, 'groupable'));
  // "by year" is the year of birth only where the sentence speaks of births.
  const speaksOf = (key: string): boolean => sentence.some(({ field }) => field === key);
  const isAnchored = ({ unit }: Term): boolean =>
    !unit || speaksOf('birthDate') || (unit === 'month' && speaksOf('createdAt'));
  if (!groups.every(isAnchored)) return undefined;
  // "En çok hangi ilde doğan var?" has no other place or date for "doğan" to go with.
  const isOfBirth =
    sentence.some((term) => is(term, 'born') && !is(term, 'field')) &&
    !says(sentence, 'place', 'number', 'month', 'unit', 'date', 'unknown');
  const groupings = groups.flatMap((term) => {
    if (term.unit === 'month' && !speaksOf('createdAt')) return 'birthMonth';
    return term.field === 'province' && isOfBirth ? 'birthPlace' : term.groupings!;
  });
  return phrase(terms, says(terms, 'which') ? ['grouped', 'which'] : ['grouped'], { groupings });
}

const GROUP = 'groupable!asked';
const GROUPS = `${GROUP} ((joiner per? | per) ${GROUP} (?! number | higher | lower)){0,3}`;

/** "ilçelere göre", "by age group", "cinsiyet dağılımı" */
export const GROUPING_RULES: Rule[] = [
  // "ile" is both "with" and "to the province".
  rule('and.tr (?= by)', ({ terms }) => phrase(terms, ['groupable'], { groupings: ['province'] })),
  // "mahalle mahalle"
  rule('groupable.bare groupable.bare', (match) =>
    match.first.groupings?.join() === match.last.groupings?.join() ? grouped(match) : undefined,
  ),
  rule(
    `(?<! digits) (groupable!locative | yesNo) (joiner groupable | (?<= placeKind.bare) groupable){0,3} (by | distribution.tr)
     | ${GROUPS} distribution.en`,
    grouped,
  ),
  // "What" asks for groups only before a place: "what district", but "what is the age".
  rule(`per.which.en!relative (placeKind | neighbourhoodKind | unit.groupable)`, grouped),
  rule(
    `(per!which | per.which.tr | per.relative | distribution.en of) limit? noise? ${GROUPS} (?! noise? missing)`,
    (match) => {
      const limits = match.terms.filter((term) => is(term, 'limit'));
      const groups = grouped({ ...match, terms: match.terms.filter((term) => !limits.includes(term)) });
      return groups && [...limits, groups];
    },
  ),
  rule(`(?<= (ranked!ofPeople | top) limit? noise?) groupable!asked!measurable!yesNo (?! receives)`, grouped),
];

/** A kind of group that nothing else has used: "nüfusu en az olan ilçe", "mahallelerin yaş ortalaması". */
export const LATE_GROUPING_RULES: Rule[] = [
  rule('field.groupable!measurable', (match) => {
    const { first, sentence } = match;
    const isRanked =
      says(sentence, 'ranked', 'top', 'threshold', 'comparing') && !says(sentence, 'ofPeople', 'grouped');
    const isPlaces = is(first, 'plural') && is(first, 'placeKind', 'neighbourhoodKind', 'streetKind');
    // "cinsiyet oranı"
    const isShared = is(match.after, 'share');
    return isRanked || isPlaces || isShared ? grouped(match) : undefined;
  }),
  rule('distribution', (match) => (says(match.sentence, 'grouped') ? drop(match) : undefined)),
];

function columns({ terms, catalogue }: Match): Term | undefined {
  const fields = terms.filter((term) => is(term, 'field'));
  const namesFamilyName = fields.some(({ field }) => field === 'familyName');
  const names = fields.flatMap((term) => {
    if (is(term, 'wholeName')) return namesFamilyName ? ['givenName'] : ['givenName', 'familyName'];
    return term.field!;
  });
  return names.every((key) => catalogue.find(key)?.valueSql)
    ? phrase(terms, ['columns'], { columns: names })
    : undefined;
}

const FIELDS = 'field (joiner{0,2} noise? field){0,17}';

function asking(parts: readonly Term[], field: string, groupings?: string[]): Term {
  return phrase(parts, ['field', 'asked', 'closed', ...(groupings ? (['groupable'] as const) : [])], {
    field,
    groupings,
  });
}

/** Question words that name a field only together with their verb: "ne zaman doğmuş", "where does … live". */
export const QUESTION_WORD_RULES: Rule[] = [
  rule('(when | where.first) any{0,8}? (born!field | lives | from)', ({ terms, first, last }) => {
    if (is(first, 'when') && !is(last, 'born')) return undefined;
    const place = is(last, 'lives') ? 'address' : 'birthPlace';
    const asked = is(first, 'when')
      ? asking([first, last], 'birthDate')
      : asking([first, last], place, is(last, 'lives') ? undefined : [place]);
    return [...terms.slice(1, -1), asked];
  }),
  rule('when', (match) => (says(match.sentence, 'dated') ? phrase(match.terms, ['noise']) : undefined)),
];

/** Columns that the sentence marks as such, and so must not be read as "has a phone". */
export const COLUMN_CUE_RULES: Rule[] = [
  rule(
    `has? noise? columnCue.en noise{0,2} ${FIELDS} | has? ${FIELDS} columnCue (and.tr | present)?`,
    columns,
  ),
  rule(`has ${FIELDS} (?! noise? missing | value)`, (match) => {
    const listsNames = match.terms.some(({ field }) => field === 'givenName' || field === 'name');
    return listsNames && match.terms.filter((term) => is(term, 'field')).length > 1
      ? columns(match)
      : undefined;
  }),
];

const namesSomebody = (term: Term): boolean =>
  is(term, 'ofPeople') || (term.filter !== undefined && fieldsIn(term.filter).includes('name'));

/** A field on its own is usually not a column, but what remains of a condition that was not understood: "soyadı … olanlar". */
function isLoneColumn({ first: field, sentence }: Match): boolean {
  // A question about one person, or a follow-up, may well ask for one field: "telefonu ne?"
  if (is(field, 'asked') || sentence.length === 1 || sentence.some(namesSomebody)) return true;
  const opensSentence = is(field, 'first') && is(field, 'tr') && !is(field, 'plural');
  // "Ankara'nın ilçeleri" does not ask for a list of residents.
  const isKind =
    is(field, 'neighbourhoodKind') || (is(field, 'groupable') && !is(field, 'valued', 'measurable', 'own'));
  return !opensSentence && !isKind && !is(field, 'locative', 'ablative');
}

/** Fields that no condition has used: "kadınların adı ve telefonu", "phone numbers of men". */
export const COLUMN_RULES: Rule[] = [
  // "Ali Kaya'nın annesi kim?"
  rule('parent!field', ({ first, sentence }) =>
    sentence.some(namesSomebody) ? retag(first, ['field']) : undefined,
  ),
  rule(
    `(?<! unknown | field joiner?) ${FIELDS} (?! unknown | joiner? field | quantity | endsWith)`,
    (match) => (match.terms.length > 1 || isLoneColumn(match) ? columns(match) : undefined),
  ),
];
