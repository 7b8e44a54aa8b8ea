// Turkish case endings as `fold` writes them. Endings that make a new word, such as -li and -ci, are not among them.
const AFTER_VOWEL = /^(?:y[aeiu]|yl[ae]|n[iu]n(?:ki)?|d[ae](?:n|ki)?|d[iu]r|yd[iu])$/;
/** A name that ends in a possessive, such as Köroğlu, takes an n before its ending. */
const AFTER_POSSESSIVE = /^(?:n[aeiu]|nd[ae](?:n|ki)?)$/;
const AFTER_CONSONANT = /^(?:[aeiu]|[iu]n(?:ki)?|l[ae]|[dt][ae](?:n|ki)?|[dt][iu]r?)$/;
const SOFTENED: Partial<Record<string, string>> = { k: 'g', p: 'b', t: 'd' };

/** The name, and its form before a vowel where that differs: Çelik, and the Çeliğ of "Çeliğe". */
export function stemsOf(name: string): string[] {
  const softened = SOFTENED[name.slice(-1)];
  return softened ? [name, name.slice(0, -1) + softened] : [name];
}

/** Whether a folded word is the folded name with a case ending and no apostrophe. */
export function isInflected(word: string, name: string): boolean {
  const stem = stemsOf(name).find((one) => word.startsWith(one));
  if (!stem) return false;
  const ending = word.slice(stem.length);
  if (stem !== name) return /^[aeiu]/.test(ending) && AFTER_CONSONANT.test(ending);
  if (!/[aeiou]$/.test(name)) return AFTER_CONSONANT.test(ending);
  return AFTER_VOWEL.test(ending) || (/[iu]$/.test(name) && AFTER_POSSESSIVE.test(ending));
}

/** Whether a folded word is the name in the plural, which means the family: "Kayalar", "Kayalara". */
export function isPlural(word: string, name: string): boolean {
  return [`${name}lar`, `${name}ler`].some((plural) => word === plural || isInflected(word, plural));
}
