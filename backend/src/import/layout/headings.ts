import { foldedWords, tidy } from '@kutuk/locale/text';
import { LOOKS } from '../mapping/column-profile.js';
import type { Mapping } from '../mapping/mapping.js';
import { HEADING_KINDS, type HeadingKind, type Layout, PLACE_KINDS, type PlaceKind } from './layout.js';
import { looksLikeNeighbourhood, PLACE_WORDS } from './place-names.js';

/** What a heading says of the people under it. */
export type Heading = Partial<Record<HeadingKind, string>>;

const MAX_HEADING_CELLS = 4;
const AREA_WORD = /(?:^|[ .])(?:mah|mh|k[öo]y|[iİ]l|prov|dist|neigh|vill)/iu;
const MAX_NAME_WORDS = 4;
const COUNT = /^\(?\d+ (?:kişi|hane)\)?$/iu;
/** What stands beside a heading: a running number, a count, or a label such as `Muhtar:`. */
const REMARK = /^\(?\d{1,4}[.)]?(?: (?:kişi|hane)\)?)?$|^[\p{L} ]+:|^(?:kişi|hane) sayısı$/iu;
const LAST_REMARK =
  / ?\([^()]*\)$| [-–] Muhtar[^:]*:.*$|['’]?nde (?:oturanlar|yaşayanlar|[iİ]kamet edenler)$/iu;
// These match folded words.
const AFTER_PLACE = /^(?:\d+|kisi|hane|liste|listesi|sakin|sakinleri|devam|devami|residents)?$/;
const NO_HEADING = /\b(?:toplam\w*|yekun|total|liste\w*|list|sayfa|page|not|imza|tarih)\b/;
const GROUP = /^(?:\d+|[a-z]|asil|yedek) (?:grup|grubu|bolge|blok|etap|sinif|sinifi|sandik|liste)$/;

const wordKey = (word: string): string => foldedWords(word).join('');

/** A quick test on a row's different texts, which spares nearly every person the rest. */
export function mayBeHeading(texts: string[]): boolean {
  if (texts.length <= 2) return true;
  return (
    texts.length <= MAX_HEADING_CELLS && texts.every((text) => REMARK.test(text) || AREA_WORD.test(text))
  );
}

/**
 * What a row says if it says one thing only. A merged cell may repeat it, its label may have a cell of its own,
 * and remarks may stand beside it. Several places are parted by tabs.
 */
export function loneText(cells: string[]): { text: string; column: number } | undefined {
  const tidied = cells.map(tidy);
  const texts = [...new Set(tidied.filter(Boolean))];
  const [first, second] = texts;
  if (first === undefined || !mayBeHeading(texts)) return undefined;
  const column = tidied.indexOf(first);
  if (second === undefined || (texts.length === 2 && COUNT.test(second))) return { text: first, column };
  if (texts.length === 2 && PLACE_WORDS.has(wordKey(first)))
    return { text: `${first.replace(/ ?:$/, '')}: ${second}`, column };

  const said = texts.filter((text) => !REMARK.test(text) || placesIn(text));
  // A number beside a street is a door.
  const isArea = (text: string): boolean =>
    Object.keys(placesIn(text) ?? {}).some((kind) => kind !== 'address');
  return said[0] && said.every(isArea)
    ? { text: said.join('\t'), column: tidied.indexOf(said[0]) }
    : undefined;
}

/** The places in `Yıldız Mahallesi`, `Mahalle: Yıldız` or `Mamak İlçesi Yıldız Mah. (12 kişi)`. */
export function placesIn(written: string): Heading | undefined {
  if (written.includes('\t')) return Object.assign({}, ...written.split('\t').map(placesIn)) as Heading;
  const text = written.replace(LAST_REMARK, '');
  const [, label, value] = /^([\p{L} /]+?) ?: ?([^:]+)$/u.exec(text) ?? [];
  const labelled = label && PLACE_WORDS.get(foldedWords(label)[0] ?? '');
  if (labelled && foldedWords(label).every((word) => PLACE_WORDS.has(word) || word === 'adi'))
    return { [labelled]: value! };

  const places: Heading = {};
  let name: string[] = [];
  for (const word of text.replace(/^(?:\d+ ?[-)]|[-*=•]+) ?| ?[-*=:]+$/g, '').split(' ')) {
    const kind = name.length > 0 ? PLACE_WORDS.get(wordKey(word)) : undefined;
    if (kind) {
      if (name.length > MAX_NAME_WORDS || NO_HEADING.test(foldedWords(name.join(' ')).join(' ')))
        return undefined;
      places[kind] = [...name, ...(kind === 'province' || kind === 'district' ? [] : [word])].join(' ');
    }
    if (kind || wordKey(word) === 'belediyesi') name = [];
    else if (wordKey(word) !== '') name.push(word);
  }
  const endsThere = name.every((word) => AFTER_PLACE.test(wordKey(word)));
  return endsThere && Object.keys(places).length > 0 ? places : undefined;
}

/** What a text says of a group by its words alone: its places, or a name such as `2. Bölge`. */
export function headingIn(text: string): Heading | undefined {
  return placesIn(text) ?? (GROUP.test(foldedWords(text).join(' ')) ? { other: text } : undefined);
}

export const isNameColumn = ({ givenName, familyName, fullName }: Mapping, column: number): boolean =>
  [givenName, familyName, fullName].includes(column);

/** Whether a text that stands alone can be a group's name. Among the names, it must not be a person's. */
export function mayBeBareHeading(text: string, isAmongNames: boolean): boolean {
  const words = foldedWords(text);
  if (!/\p{L}/u.test(text) || /[:@]/.test(text) || words.length > MAX_NAME_WORDS) return false;
  if (NO_HEADING.test(words.join(' '))) return false;
  return !isAmongNames || looksLikeNeighbourhood(text) || !LOOKS.givenName(text);
}

/** What a row says if it is a heading. A place alone in its own column is a row that lacks the rest. */
export function headingOf(
  cells: string[],
  { headings, bareHeadings }: Pick<Layout, 'headings' | 'bareHeadings'>,
  mapping: Mapping,
): Heading | undefined {
  const lone = loneText(cells);
  if (!lone) return undefined;
  const places = headingIn(lone.text);
  const isOwnColumn = (kind: PlaceKind): boolean =>
    Boolean(places?.[kind]) && mapping[kind] === lone.column && !headings.includes(kind);
  if (places) return PLACE_KINDS.some(isOwnColumn) ? undefined : places;
  const isBare =
    lone.column === bareHeadings?.column && mayBeBareHeading(lone.text, isNameColumn(mapping, lone.column));
  return isBare ? { [bareHeadings.kind]: lone.text } : undefined;
}

/** A new district ends the neighbourhood and the street that were named under the last one. */
export function afterHeading(current: Heading, heading: Heading): Heading {
  const widest = HEADING_KINDS.findIndex((kind) => kind in heading && heading[kind] !== current[kind]);
  if (widest < 0) return current;
  return {
    ...Object.fromEntries(HEADING_KINDS.slice(0, widest).map((kind) => [kind, current[kind]])),
    ...heading,
  };
}
