/** What the grammar knows of a term. A word has every tag of every sense that it may have. */
const TAG_GROUPS = {
  always: 'any tr en',
  shapes: 'digits date phone email quoted letter capital first apostrophe',
  endings: 'bare plural possessive ours locative ablative dative genitive having lacking ending',
  /** `noise` never matters; `light` matters only beside certain words. */
  fillers:
    'noise light people record lives in of for from has copula relative particle within overall theirs',
  logic: 'joiner and or comma but not neither',
  presence: 'missing present lacks none',
  /** An `amount` is money, a percentage or a number of people, and so no age or year. */
  numbers: 'number units tens hundred thousand thousands decade currency percent amount',
  time: 'month unit year age dateWord recent previous current next ago fromToday birthday turns',
  ranges: 'higher lower atLeast atMost onwards upTo between among to dash plus notAge ofAge',
  /** The words that say which date is meant. */
  anchors: 'dated born native',
  fields: `field valued measurable asked wholeName parent named placeKind neighbourhoodKind streetKind
    startsWith contains endsWith`,
  /** `several`: a resident may have several of these choices or lists at once. */
  ownFields: 'own yesNo yes no choice alsoChoice several receives aid',
  households: 'household members housemates',
  /** `vague`: also an everyday word. `deserted`: the register has nobody there. */
  places: 'place vague deserted knownNeighbourhood',
  /** `value`: may be a name after "surname". `closed`: never is. `unknown`: in no vocabulary. */
  openWords: 'value closed unknown knownName alsoName capitalName preset occupation child loose young',
  asking: `count howMany countNoun population partitive list who where when groupable per which by distribution
    columnCue followUp narrow only`,
  figures: 'average sum share different rank bySize top sort direction comparing versus more',
  /** Made by the grammar's rules. */
  phrases: 'quantity calendar shortYear aged compared turning clause absorbed',
  /** Made by the rules as well. These phrases give the answer its form. */
  form: 'grouped columns measured ranked ofPeople limit sorted threshold',
} as const;

type Trimmed<Word> = Word extends `${infer Start}\n` ? Start : Exclude<Word, ''>;
type WordsOf<Text> = Text extends `${infer First} ${infer Rest}` ? Trimmed<First> | WordsOf<Rest> : Text;
export type Tag = WordsOf<(typeof TAG_GROUPS)[keyof typeof TAG_GROUPS]>;

const TAGS: ReadonlySet<string> = new Set(Object.values(TAG_GROUPS).flatMap((group) => group.split(/\s+/)));

/** One character for each tag, which keeps the text that patterns search short. */
export const TAG_CODES = Object.fromEntries(
  [...TAGS].map((tag, index) => [tag, String.fromCharCode(0x100 + index)]),
) as Record<Tag, string>;

/** Tags are also written in patterns, where the compiler cannot catch a misspelling. */
export function asTag(name: string): Tag {
  if (!TAGS.has(name)) throw new Error(`The grammar has no tag "${name}"`);
  return name as Tag;
}
