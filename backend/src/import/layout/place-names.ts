import { findProvince } from '@kutuk/locale/places';
import { foldedWords } from '@kutuk/locale/text';
import { districtOf, vocabulary } from '../cleaning/words.js';
import type { PlaceKind } from './layout.js';

/** The words that follow a place's name, or stand before it as a label. */
export const PLACE_WORDS = vocabulary<PlaceKind>({
  province: 'il, ili, province',
  district: 'ilce, ilcesi, district',
  neighbourhood: 'mahalle, mahallesi, mah, mh, koy, koyu, neighbourhood, neighborhood, village',
  address: 'sokak, sokagi, sok, sk, cadde, caddesi, cad, cd, bulvar, bulvari, blv, street',
});

/** Names that a great many towns give to a neighbourhood. */
const COMMON_NAMES = new Set(
  `merkez cumhuriyet ataturk fatih hurriyet istiklal yeni yenimahalle inonu zafer kurtulus gazi yildiz camlik carsi
  istasyon sanayi sahil yali kale yunusemre mevlana mimarsinan mehmetakif yavuzselim barbaros fevzicakmak namikkemal
  selcuklu osmangazi ertugrulgazi baris kultur yesilyurt esenyurt karsiyaka camikebir orta asagi yukari pazar yayla
  sakarya dumlupinar saray bahar cinar aydinlik kizilay emek hisar baglar yenidogan`.split(/\s+/),
);
const COMMON_ENDING =
  /..(?:tepe|evler|evleri|koy|pinar|dere|bahce|yaka|kent|pasa|yurt|ova|oren|baglar|cesme)$/;

export function looksLikeNeighbourhood(name: string): boolean {
  const key = foldedWords(name).join('');
  return COMMON_NAMES.has(key) || COMMON_ENDING.test(key);
}

/** What kind of places these names are, as far as the names alone show it. */
export function placeKindOf(names: string[]): PlaceKind | undefined {
  const said = names.flatMap((name) => PLACE_WORDS.get(foldedWords(name).slice(1).at(-1) ?? '') ?? []);
  if (said.length > 0 && said.length >= names.length / 2) return said[0];
  if (names.length < 2) return undefined;
  if (names.every(looksLikeNeighbourhood)) return 'neighbourhood';
  if (names.every((name) => /\p{L}/u.test(name) && findProvince(name))) return 'province';
  if (names.every((name) => districtOf(name, null) ?? /^merkez$/i.test(name))) return 'district';
  return (
    said[0] ?? (names.filter(looksLikeNeighbourhood).length >= names.length / 2 ? 'neighbourhood' : undefined)
  );
}
