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

/** `Gül Sokak No:7 Daire:15` and `GUL SK. 7/15` both become the street `gul` and the door `7-15`. */
export function splitAddress(address: string): { street: string; door: string } {
  let street = '';
  const numbers: string[] = [];
  for (const word of fold(address).match(/\p{L}+|\d+/gu) ?? []) {
    if (word.charCodeAt(0) <= 57) numbers.push(word);
    else if (!KIND_WORDS.has(word)) street += word;
  }
  // Many streets have a number for a name.
  if (street.length < 2 && numbers.length > 1) street = numbers.shift()!;
  return { street, door: numbers.join('-') };
}
