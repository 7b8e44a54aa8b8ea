import { blockAt, letteredFlatAt } from './blocks.js';
import {
  AVENUE,
  BLOCK,
  BOULEVARD,
  CLUSTER,
  DEAD_END,
  ORDINAL_WORDS,
  SIDE_STREET,
  type StreetKind,
} from './markers.js';
import { type HouseNumber, isCount, plainNumber, readHouseNumber } from './numbers.js';
import { Gap, type Token } from './tokens.js';

export interface TypedStreet {
  readonly name: Token[];
  readonly kind: StreetKind;
}

/** An address cut at its markers. Nothing in it has been checked against the official list. */
export interface Segments {
  neighbourhoods: Token[][];
  village: Token[] | null;
  street: TypedStreet | null;
  door: HouseNumber | null;
  block: string | null;
  flat: string | null;
  /** Whether the text shows a building of several homes, by naming one or a floor. */
  hasFlats: boolean;
  /** The phrases that no marker claims. Provinces and districts are among them. */
  loose: Token[][];
  /** The last of them, if it follows the street. That is where a district is written. */
  closing: Token[] | null;
}

const FILLERS = new Set('adres adresi il ili ilce ilcesi pk'.split(' '));
const BEFORE_DOOR = new Set('dis kapi diskapi bina'.split(' '));
const NAMED_FLOORS = new Set('zemin bodrum giris cati teras'.split(' '));
/** A street's number this long stands alone, so the words before it are not the street's. */
const STANDALONE_DIGITS = 3;

const kindOf = (token?: Token): StreetKind | undefined =>
  token?.marker?.role === 'street' ? token.marker.kind : undefined;

const isNumbered = (word: Token): boolean => word.isNumber || ORDINAL_WORDS.has(word.key);

/** Whether the token can hardly be anything but the end of a street's or a neighbourhood's name. */
function endsName(token?: Token): boolean {
  if (!token || token.gap === Gap.Comma) return false;
  const kind = kindOf(token);
  return (
    token.marker?.role === 'neighbourhood' || kind === SIDE_STREET || kind === AVENUE || kind === BOULEVARD
  );
}

/** Reads tokens from left to right. Words gather until a marker says what they name. */
class Segmenter {
  readonly found: Segments = {
    neighbourhoods: [],
    village: null,
    street: null,
    door: null,
    block: null,
    flat: null,
    hasFlats: false,
    loose: [],
    closing: null,
  };
  private words: Token[] = [];
  private index = 0;
  /** A number that comes straight after a street or a building is the door, even without "No". */
  private expectsDoor = false;
  private isDoorMarked = false;
  /** After a building or a door, and then a floor, "No" numbers the flat. */
  private expectsFlat = false;

  constructor(private readonly tokens: readonly Token[]) {
    for (let token; (token = tokens[this.index]) && token.marker?.role !== 'phone';) {
      const isInNumber = token.isNumber && this.words.at(-1)?.isNumber;
      if (token.gap === Gap.Comma || (token.gap === Gap.Slash && !isInNumber)) this.endPhrase();
      this.index++;
      if (this.readBlock() || this.readMarker(token) || this.readBareDoor()) continue;
      this.expectsDoor = false;
      const isPostalCode = token.isNumber && token.key.length >= 5 && !this.startsStreet(this.index);
      if (isPostalCode || this.isFiller(token)) this.endPhrase();
      else this.words.push(token);
    }
    this.endPhrase();
  }

  private isFiller({ key }: Token): boolean {
    const next = this.tokens[this.index];
    if (key === 'turkiye' || key === 'turkey') return !next || next.gap > Gap.Stop;
    return FILLERS.has(key) && !endsName(next);
  }

  private takeWords(): Token[] {
    const { words } = this;
    this.words = [];
    return words;
  }

  private endPhrase(): void {
    if (this.words.length === 0) return;
    if (this.found.street) this.found.closing = this.words;
    this.found.loose.push(this.takeWords());
  }

  /** Whether the tokens from `index` on make a street of the number before them. */
  private startsStreet(index: number): boolean {
    const token = this.tokens[index];
    if (!token) return false;
    const isPart = token.isNumber ? token.gap >= Gap.Dash : ORDINAL_WORDS.has(token.key);
    return kindOf(isPart ? this.tokens[index + 1] : token) !== undefined || token.key === 'nolu';
  }

  private readBlock(): boolean {
    const block = blockAt(this.tokens, this.index - 1);
    if (!block || endsName(this.tokens[block.end])) return false;
    // The words before a block name its estate.
    this.takeWords();
    this.found.block ??= block.name;
    this.found.hasFlats = this.expectsDoor = true;
    this.index = block.end;
    return true;
  }

  /** False if the token is an ordinary word here, as "Sitesi" is in `Basın Sitesi Mah.`. */
  private readMarker(token: Token): boolean {
    const { marker } = token;
    if (!marker) return false;
    const next = this.tokens[this.index];
    if (marker.role === 'door') return this.readDoor(token);
    if (marker.role === 'flat' || marker.role === 'floor') return this.readFlatOrFloor(token);
    if (marker.role === 'street') return this.readStreet(marker.kind);
    if (this.words.length === 0) {
      this.found.hasFlats ||= marker.role === 'building' && marker.hasFlats && !endsName(next);
      return false;
    }
    if (marker.role === 'neighbourhood') {
      // "Yeni Mahalle" may be the name of a neighbourhood, of an avenue, or of a district in Ankara.
      const isName =
        token.key === 'mahalle' &&
        (kindOf(next) === AVENUE || (next?.key === 'ankara' && this.words.at(-1)?.key === 'yeni'));
      if (isName || (next?.marker === marker && next.key !== 'mahalle')) return false;
      this.found.neighbourhoods.push(this.takeWords());
    } else if (endsName(next) || next?.key === 'yolu' || next?.key === 'koyu') {
      return false;
    } else if (marker.role === 'village') {
      this.found.village = this.takeWords();
    } else {
      // In `Basın Sitesi/Karabağlar` the building's name may be a neighbourhood's.
      const name = [...this.takeWords(), token];
      if (next?.gap === Gap.Slash) this.found.loose.push(name);
      this.expectsDoor = token.key !== 'km';
      this.found.hasFlats ||= marker.role === 'building' && marker.hasFlats;
      if (marker === BLOCK && name.length > 1) this.found.block ??= name.at(-2)!.key.toUpperCase();
    }
    return true;
  }

  private readStreet(kind: StreetKind): boolean {
    const next = this.tokens[this.index];
    if (this.words.length === 0 && kind !== CLUSTER) {
      // The number may follow, as in `Sokak 341`.
      if (this.found.street || !next?.isNumber || this.startsStreet(this.index + 1)) return false;
      this.found.street = { name: [next], kind };
      this.index++;
      this.expectsDoor = true;
      return true;
    }
    // `Şifa Yolu Üstü Sk.` is one street.
    if (kind.name === 'Yolu' && next?.marker?.role === 'building' && endsName(this.tokens[this.index + 1]))
      return false;
    if (endsName(next)) {
      // `Söğüt Çıkmazı Sk.` says its kind twice, while `Baraj Yolu Cad.` has one in its name.
      const isRepeat = kindOf(next) === kind || (kind === DEAD_END && kindOf(next) === SIDE_STREET);
      if (!isRepeat) return false;
      this.index++;
    }
    const number = this.words.findIndex((word) => word.isNumber && word.key.length >= STANDALONE_DIGITS);
    if (number > 0 && !this.words[number - 1]!.isNumber && this.words[number]!.gap !== Gap.Dash) {
      if (this.words.slice(number).every(isNumbered)) this.found.loose.push(this.words.splice(0, number));
    }
    const name = this.takeWords();
    const { street } = this.found;
    if (!street || (!this.isDoorMarked && (street.kind.isMain || !kind.isMain))) {
      this.found.street = { name, kind };
      if (!this.isDoorMarked) this.found.door = null;
    }
    this.expectsDoor = true;
    return true;
  }

  private readDoor(token: Token): boolean {
    const next = this.tokens[this.index];
    const hasNumber = isCount(this.tokens, this.index);
    // In `88 numara, 3. daire` the door came first.
    const followsDoor = !this.isDoorMarked && this.found.door?.end === this.index - 1;
    if (followsDoor && token.key === 'numara') return true;
    if (!hasNumber && (token.key !== 'no' || next?.key === 'lu' || endsName(next))) return false;
    while (BEFORE_DOOR.has(this.words.at(-1)?.key ?? '')) this.words.pop();
    this.endPhrase();
    this.expectsDoor = false;
    if (!hasNumber) return true;
    const number = this.takeNumber();
    // A second "No" is the flat's: `No:6 Kat:3 No:11`.
    const isFlat =
      this.isDoorMarked ||
      (this.expectsFlat && !number.inner && this.tokens[this.index]?.marker?.role !== 'flat');
    if (isFlat) this.found.flat ??= number.main;
    else this.found.door = number;
    this.isDoorMarked = true;
    return true;
  }

  private readFlatOrFloor(token: Token): boolean {
    const isFlat = token.marker?.role === 'flat';
    const isAbbreviation = token.key.length < 3;
    const start = this.index + (isFlat && this.tokens[this.index]?.marker?.role === 'door' ? 1 : 0);
    const isOrdinalFloor = !isFlat && token.gap === Gap.Stop && this.words.at(-1)?.isNumber;
    const lettered = isFlat && letteredFlatAt(this.tokens, start);
    if (lettered) {
      this.endPhrase();
      this.found.flat = lettered;
      this.index = start + 2;
    } else if (isCount(this.tokens, start) && !isOrdinalFloor) {
      // `D-100 Karayolu` is a road.
      if (isAbbreviation && this.startsStreet(start + 1)) return false;
      this.endPhrase();
      this.index = start;
      const { main, inner } = this.takeNumber();
      if (isFlat) this.found.flat = main;
      else this.found.flat ??= inner;
    } else {
      if (isAbbreviation || endsName(this.tokens[this.index])) return false;
      // The number may come first, as in `3. Kat` and `5 nolu daire`, or be a word, as in `Kat: Zemin`.
      const number = this.takeWords().findLast((word) => word.isNumber);
      if (isFlat && number) this.found.flat ??= plainNumber(number);
      if (!number && NAMED_FLOORS.has(this.tokens[this.index]?.key ?? '')) this.index++;
    }
    this.expectsFlat ||= !isFlat && (this.found.hasFlats || this.found.door !== null);
    this.found.hasFlats = true;
    this.expectsDoor = false;
    return true;
  }

  private readBareDoor(): boolean {
    const start = this.index - 1;
    if (!this.expectsDoor || this.found.door || !isCount(this.tokens, start)) return false;
    const door = readHouseNumber(this.tokens, start);
    const next = this.tokens[door.end];
    if (next && next.gap !== Gap.Comma) {
      const role = next.marker?.role;
      const isLabel = role === 'flat' || (role === 'floor' && next.gap !== Gap.Stop);
      const isOrdinal = next.gap === Gap.Stop || (role !== 'door' && ORDINAL_WORDS.has(next.key));
      if (!isLabel && (isOrdinal || (role && role !== 'door'))) return false;
    }
    this.found.door = door;
    this.index = door.end;
    this.expectsDoor = false;
    return true;
  }

  private takeNumber(): HouseNumber {
    const number = readHouseNumber(this.tokens, this.index);
    this.index = number.end;
    return number;
  }
}

export function segment(tokens: readonly Token[]): Segments {
  return new Segmenter(tokens).found;
}
