/** What the grammar knows of a term. A word has every tag of every sense that it may have. */
const TAG_GROUPS = {
  always: 'any tr en',
  shapes: 'digits date phone email quoted letter capital first',
  endings: 'bare plural possessive locative ablative dative genitive having lacking ending',
  /** `noise` never matters; `light` matters only beside certain words. */
  fillers: 'noise light people lives in of for from has',
  logic: 'joiner and or comma but not neither',
  presence: 'missing present lacks',
  numbers: 'number units tens hundred thousand decade',
  time: 'month unit year age dateWord recent previous current ago',
  ranges: 'higher lower atLeast atMost onwards upTo between among to dash plus notAge',
  /** The words that say which date is meant. */
  anchors: 'dated born native',
  fields: 'field valued wholeName parent named placeKind neighbourhoodKind startsWith contains endsWith',
  places: 'place vague knownNeighbourhood',
  /** `value`: may be a name after "surname". `closed`: never is. `unknown`: in no vocabulary. */
  openWords: 'value closed unknown knownName alsoName preset occupation child loose',
  asking:
    'count list groupable per by distribution commonest rarest most least sort columnCue followUp narrow',
  /** Made by the grammar's rules. */
  phrases: 'quantity calendar shortYear aged compared clause grouped columns',
} as const;

type WordsOf<Text> = Text extends `${infer First} ${infer Rest}` ? First | WordsOf<Rest> : Text;
export type Tag = WordsOf<(typeof TAG_GROUPS)[keyof typeof TAG_GROUPS]>;

const TAGS: ReadonlySet<string> = new Set(Object.values(TAG_GROUPS).flatMap((group) => group.split(' ')));

/** Tags are also written in patterns, where the compiler cannot catch a misspelling. */
export function asTag(name: string): Tag {
  if (!TAGS.has(name)) throw new Error(`The grammar has no tag "${name}"`);
  return name as Tag;
}
