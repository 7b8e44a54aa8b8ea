import { editDistance } from '@kutuk/locale/edit-distance';
import { namesInCountry, neighbourhoodKey } from '@kutuk/locale/neighbourhoods';
import { fold } from '@kutuk/locale/text';
import { isOneOf } from '../../../catalogue/index.js';
import { READ_AS } from '../../questions.messages.js';
import type { LocalWords } from '../lexicon.js';
import { type Match, rule, type Rule } from '../rule.js';
import { clause, giveUp, guessed, is, itemsOf, phrase, says, spell, type Term } from '../term.js';
import { liesIn } from './places.js';

/** The name as the register has it. It is undefined if neither the register nor the country has such a neighbourhood. */
function matched(name: Term[], { neighbourhoods }: LocalWords): Term | undefined {
  const typed = phrase(name, [], { spelling: spell(name) });
  const key = neighbourhoodKey(typed.spelling!);
  const known = [...(neighbourhoods ?? [])].map(([words, spelling]) => ({
    key: words.replaceAll(' ', ''),
    spelling,
  }));
  if (known.length === 0 || known.some((one) => one.key === key) || namesInCountry().has(key)) return typed;
  const most = key.length < 9 ? 1 : 2;
  const [near, ...others] = known.filter((one) => editDistance(one.key, key, most) <= most);
  if (!near || others.length > 0 || /\d/.test(key)) return undefined;
  return guessed({ ...typed, spelling: near.spelling }, READ_AS.spelling(near.spelling));
}

/** "engelli Cumhuriyet Mahallesi sakinleri": a name is capitalised throughout, or not at all. */
const isEven = (name: Term[]): boolean =>
  name.every((term) => is(term, 'digits') || is(term, 'capital') === is(name.at(-1), 'capital'));

function named({ terms, group, last, after, local }: Match): Term | undefined {
  const names = itemsOf(group('names'));
  // "65 yaş üstü mahallesi olmayanlar" asks about the field.
  const isOrdinaryWord = !is(names.at(-1)!.at(-1), 'unknown', 'capital', 'place');
  if (isOrdinaryWord && is(last, 'possessive') && is(after, 'missing', 'present')) return undefined;
  const isPlural = is(last, 'plural');
  const startsWithItsDistrict =
    names.length > 1 && !isPlural && is(names[0]![0], 'place') && !is(names[0]![0], 'knownNeighbourhood');
  if (!names.every(isEven) || startsWithItsDistrict || (isPlural && names.length === 1)) return undefined;
  if (is(last, 'en') && is(after, 'unknown')) return undefined;
  const found = names.flatMap((name) => matched(name, local) ?? []);
  if (found.length < names.length) return giveUp(terms);
  const filter = isOneOf(
    'neighbourhood',
    found.map((name) => name.spelling!),
  );
  return { ...clause(terms, filter), guesses: phrase(found, []).guesses };
}

const inNeighbourhood = (term: Term): Term => clause([term], isOneOf('neighbourhood', [spell([term])]));

/** A name such as Akdere or Şahintepe can only be that of a place. */
const PLACE_COMPOUND = /..(?:tepe|dere|koy|evler|kent|pinar|bahce|hisar|pasa|yaka|ova)$/;

/** Without the word "mahalle", a name that is also a word or a person's needs a sign that a place is meant. */
function unnamed({ first, before, after, sentence }: Match): Term | undefined {
  const isMarked =
    is(first, 'locative') ||
    (is(first, 'ablative') && is(first, 'apostrophe')) ||
    (is(before, 'in', 'place') && !is(after, 'unknown')) ||
    is(after, 'population', 'lives');
  if (isMarked) return inNeighbourhood(first);
  if (is(before, 'knownName') || is(after, 'knownName', 'born') || is(before, 'born')) return undefined;
  const isOfPlaces = says(
    sentence,
    'population',
    'measured',
    'ranked',
    'share',
    'comparing',
    'versus',
    'grouped',
  );
  const isWrittenAsName = is(first, 'apostrophe', 'capital');
  const isOnlyAPlace =
    !is(first, 'knownName') &&
    (is(first, 'apostrophe') || first.words.length > 1 || PLACE_COMPOUND.test(fold(spell([first]))));
  return isOnlyAPlace || (isWrittenAsName && isOfPlaces) ? inNeighbourhood(first) : undefined;
}

/** Fatih is a district of İstanbul, and a neighbourhood of many other districts. */
function placeOrNeighbourhood({ first, sentence }: Match): Term | undefined {
  const { name } = first.place!;
  const others = sentence.filter((term) => term !== first).flatMap(({ place }) => place ?? []);
  if (others.some((other) => other.level === 'province' && liesIn(name, other.name))) return undefined;
  const isBesideAnother = says(sentence, 'joiner', 'particle', 'comparing');
  if (is(first, 'deserted') || (others.length > 0 && !isBesideAnother))
    return inNeighbourhood({ ...first, spelling: name });
  return guessed(first, READ_AS.notNeighbourhood(name, first.place!.level));
}

function street({ terms, group, last }: Match): Term | undefined {
  const name = group('name');
  if (!isEven(name) || is(last, 'plural') || (name.length > 1 && is(name[0], 'knownNeighbourhood')))
    return undefined;
  // An English "street" may be any kind of road.
  const kind = is(last, 'field') && is(last, 'en') ? [] : [last];
  return clause(terms, isOneOf('street', [spell([...name, ...kind])]));
}

const NAME =
  '((unknown.value.bare | digits | vague.bare | occupation.bare){0,3} (value!locative!ablative!genitive | digits))';

/** These rules run before filler words are removed, since a neighbourhood or a street may be called anything. */
export const NEIGHBOURHOOD_RULES: Rule[] = [
  rule(`(?<names> ${NAME} (joiner ${NAME}){0,10}) neighbourhoodKind (?! missing!not | noise missing)`, named),
  rule(`(?<name> ${NAME}) streetKind (?! missing)`, street),
];

/** These run after the rules for names, so that "soyadı Yıldız" is no place. */
export const BARE_NEIGHBOURHOOD_RULES: Rule[] = [
  rule(
    '(?<! born (in | from)? | knownName!place) place.knownNeighbourhood!having (?! born.tr | knownName!place)',
    placeOrNeighbourhood,
  ),
  rule('knownNeighbourhood!place', unnamed),
];
