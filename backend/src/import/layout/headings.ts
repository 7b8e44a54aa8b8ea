import { foldedWords, tidy } from '@kutuk/locale/text';
import { LOOKS } from '../mapping/column-profile.js';
import type { Mapping } from '../mapping/mapping.js';
import { type HeadingKind, type Layout, PLACE_KINDS, type PlaceKind } from './layout.js';
import { looksLikeNeighbourhood, PLACE_WORDS } from './place-names.js';

/** What a heading says of the people under it. */
export type Heading = Partial<Record<HeadingKind, string>>;

const MAX_NAME_WORDS = 4;
// These match folded words.
const AFTER_PLACE = /^(?:\d+|kisi|hane|liste|listesi|sakin|sakinleri|devam|devami|residents)?$/;
const NO_HEADING = /\b(?:toplam\w*|yekun|total|liste\w*|list|sayfa|page|not|imza|tarih)\b/;

const wordKey = (word: string): string => foldedWords(word).join('');

/** The only text of a row, also where a merged cell repeats it or a label has a cell of its own. */
export function loneText(cells: string[]): { text: string; column: number } | undefined {
  const column = cells.findIndex((cell) => cell.trim() !== '');
  const [first, second, third] = new Set(cells.map(tidy).filter(Boolean));
  if (first === undefined || third !== undefined) return undefined;
  if (second === undefined) return { text: first, column };
  if (PLACE_WORDS.has(wordKey(first))) return { text: `${first.replace(/ ?:$/, '')}: ${second}`, column };
  return /^\(?\d+ (?:kişi|hane)\)?$/iu.test(second) ? { text: first, column } : undefined;
}

/** The places in `Yıldız Mahallesi`, `Mahalle: Yıldız` or `Mamak İlçesi Yıldız Mah. (12 kişi)`. */
export function placesIn(text: string): Heading | undefined {
  const [, label, value] = /^([\p{L} /]+?) ?: ?([^:]+)$/u.exec(text) ?? [];
  const labelled = label && PLACE_WORDS.get(foldedWords(label)[0] ?? '');
  if (labelled && foldedWords(label).every((word) => PLACE_WORDS.has(word) || word === 'adi'))
    return { [labelled]: value!.replace(/ ?\(.*\)$/, '') };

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
  const places = placesIn(lone.text);
  const isOwnColumn = (kind: PlaceKind): boolean =>
    Boolean(places?.[kind]) && mapping[kind] === lone.column && !headings.includes(kind);
  if (places) return PLACE_KINDS.some(isOwnColumn) ? undefined : places;
  const isBare =
    lone.column === bareHeadings?.column && mayBeBareHeading(lone.text, isNameColumn(mapping, lone.column));
  return isBare ? { [bareHeadings.kind]: lone.text } : undefined;
}

/** A new district ends the neighbourhood and the street that were named under the last one. */
export function afterHeading(current: Heading, heading: Heading): Heading {
  const kinds: HeadingKind[] = [...PLACE_KINDS, 'other'];
  const widest = kinds.findIndex((kind) => kind in heading && heading[kind] !== current[kind]);
  if (widest < 0) return current;
  return { ...Object.fromEntries(kinds.slice(0, widest).map((kind) => [kind, current[kind]])), ...heading };
}
