import { memoize } from '@kutuk/locale/memoize';
import { fold } from '@kutuk/locale/text';

/** Words such as "sokak" and "mahalle", which name a kind of place. People shorten them or leave them out. */
const KIND_WORDS = new Set(
  `sokak sokagi sok sk cadde caddesi cad cd bulvar bulvari bulv blv mahalle mahallesi mah mh koy koyu
   apartman apartmani apt ap site sitesi sit blok bl no nu numara daire dai d kat k ic dis kapi
   street st road rd avenue ave flat`.split(/\s+/),
);

export function withoutKindWords(words: readonly string[]): readonly string[] {
  const telling = words.filter((word) => !KIND_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

/** What a piece of an address between two spaces adds to the street and to the door. Most pieces repeat. */
const readPiece = memoize((piece) => {
  const words = fold(piece).match(/\p{L}+|\d+/gu) ?? [];
  const isNumber = (word: string): boolean => word.charCodeAt(0) <= 57;
  return {
    letters: words.filter((word) => !isNumber(word) && !KIND_WORDS.has(word)).join(''),
    numbers: words.filter(isNumber).join('-'),
  };
});

/** `Gül Sokak No:7 Daire:15` and `GUL SK. 7/15` both become the street `gul` and the door `7-15`. */
export function splitAddress(address: string): { street: string; door: string } {
  let street = '';
  let door = '';
  for (const piece of address.split(' ')) {
    const { letters, numbers } = readPiece(piece);
    street += letters;
    if (numbers !== '') door = door === '' ? numbers : `${door}-${numbers}`;
  }
  // Many streets have a number for a name.
  const dash = street.length < 2 ? door.indexOf('-') : -1;
  return dash < 0 ? { street, door } : { street: door.slice(0, dash), door: door.slice(dash + 1) };
}
