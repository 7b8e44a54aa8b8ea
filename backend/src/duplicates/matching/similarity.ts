const { imul, max } = Math;

/** A bit mask of the letters that occur. One edit changes at most two bits, so this rules most pairs out. */
export function letterSet(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= 1 << (text.charCodeAt(index) & 31);
  return letters;
}

export function countBits(bits: number): number {
  let count = bits - ((bits >>> 1) & 0x55555555);
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333);
  return imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const lastSeen = new Float64Array(1024);
let visit = 0;

const letterPair = (text: string, at: number): number =>
  ((text.charCodeAt(at) & 31) << 5) | (text.charCodeAt(at + 1) & 31);

/** The share of the shorter text's letter pairs that the longer has too, wherever they stand. */
export function overlap(a: string, b: string): number {
  const longer = a.length < b.length ? b : a;
  const shorter = a.length < b.length ? a : b;
  visit++;
  for (let at = 0; at < longer.length - 1; at++) lastSeen[letterPair(longer, at)] = visit;
  let shared = 0;
  for (let at = 0; at < shorter.length - 1; at++) if (lastSeen[letterPair(shorter, at)] === visit) shared++;
  return shared / max(shorter.length - 1, 1);
}
