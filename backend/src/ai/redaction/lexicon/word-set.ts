import { fold } from '@kutuk/locale/text';

/** The folded words of lists that are written with spaces between them. */
export function wordSet(...lists: string[]): ReadonlySet<string> {
  return new Set(fold(lists.join(' ')).trim().split(/\s+/));
}

/** A pattern for one whole folded word. It is given as alternatives with spaces between them. */
export function anyWord(alternatives: string): RegExp {
  return new RegExp(`^(?:${alternatives.trim().split(/\s+/).join('|')})$`);
}
