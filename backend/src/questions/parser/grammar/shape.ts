import { CITIZEN_FIELDS, type CitizenField } from '../../../catalogue/index.js';
import { drop, type Match, rule, type Rule } from '../rule.js';
import { giveUp, is, phrase, retag, type Term } from '../term.js';

function grouped({ terms, sentence }: Match): Term | undefined {
  const groups = terms.filter((term) => is(term, 'groupable'));
  // "by year" is the year of birth only where the sentence speaks of births.
  const isAnchored = ({ unit }: Term): boolean =>
    !unit || sentence.some(({ field }) => field === (unit === 'year' ? 'birthDate' : 'createdAt'));
  if (!groups.every(isAnchored)) return undefined;
  return phrase(terms, ['grouped'], { groupings: groups.flatMap(({ groupings }) => groupings!) });
}

const GROUPS = 'groupable (joiner? per? groupable){0,3}';
const SUPERLATIVE = '(most | least) (?! number)';
const hasGrouping = ({ sentence }: Match): boolean => sentence.some((term) => is(term, 'grouped'));

/** "ilçelere göre", "by age group", "cinsiyet dağılımı" */
export const GROUPING_RULES: Rule[] = [
  rule('sort any{0,2} per noise? field | field by any{0,3} sort', ({ terms }) =>
    terms.map((term) => (is(term, 'sort', 'field', 'per', 'by') ? giveUp([term]) : term)),
  ),
  // "ile" is both "with" and "to the province".
  rule('and.tr (?= by)', ({ terms }) => phrase(terms, ['groupable'], { groupings: ['province'] })),
  rule(
    `(?<! digits) groupable!locative (joiner groupable){0,3} (by | distribution.tr) | ${GROUPS} distribution.en`,
    grouped,
  ),
  rule(`(per | commonest | distribution.en of) noise? ${GROUPS} (?! noise? missing)`, grouped),
  // "en yaygın erkek isimleri"
  rule('commonest (?= (preset | place){1,3} groupable)', ({ terms }) =>
    terms.map((term) => retag(term, ['most'])),
  ),
  rule(`(?<= commonest.most (preset | place){1,3}) ${GROUPS}`, grouped),
  // "nüfusu en fazla olan ilçe", "the district with the most women". Groups always come largest first, so
  // "en az" and "smallest" get their grouping but stay among the words that were not used.
  rule(
    `(?<= rarest noise? | ${SUPERLATIVE} (count | any{0,4} (present | lives))) groupable!locative!ablative
     | groupable (?= has noise? ${SUPERLATIVE})`,
    grouped,
  ),
  rule('(?<= grouped) (per (?= count) | has (?= noise? least))', drop),
  rule('groupable.bare groupable.bare', (match) =>
    match.first.groupings?.join() === match.last.groupings?.join() ? grouped(match) : undefined,
  ),
  rule('has? noise? most (?! number) | distribution', (match) =>
    hasGrouping(match) ? drop(match) : undefined,
  ),
];

const isColumn = (field: unknown): field is CitizenField => CITIZEN_FIELDS.includes(field as CitizenField);

function columns({ terms }: Match): Term | undefined {
  const fields = terms.filter((term) => is(term, 'field'));
  const namesFamilyName = fields.some(({ field }) => field === 'familyName');
  const names = fields.flatMap((term) => {
    if (is(term, 'wholeName')) return namesFamilyName ? ['givenName'] : ['givenName', 'familyName'];
    return term.field === 'age' ? 'birthDate' : term.field;
  });
  return names.every(isColumn) ? phrase(terms, ['columns'], { columns: names }) : undefined;
}

const FIELDS = 'field (joiner{0,2} noise? field){0,17}';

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

/** A field on its own is usually not a column, but what remains of a condition that was not understood: "soyadı … olanlar". */
function isLoneColumn(field: Term): boolean {
  const opensSentence = is(field, 'first') && is(field, 'tr') && !is(field, 'plural');
  // "Ankara'nın ilçeleri" does not ask for a list of residents.
  const isKind = is(field, 'neighbourhoodKind') || (is(field, 'groupable') && !is(field, 'valued'));
  return !opensSentence && !isKind && !is(field, 'locative', 'ablative');
}

/** Fields that no condition has used: "kadınların adı ve telefonu", "phone numbers of men". */
export const COLUMN_RULES: Rule[] = [
  rule(
    `(?<! unknown | field joiner?) ${FIELDS} (?! unknown | joiner? field | quantity | endsWith)`,
    (match) => (match.terms.length > 1 || isLoneColumn(match.first) ? columns(match) : undefined),
  ),
];
