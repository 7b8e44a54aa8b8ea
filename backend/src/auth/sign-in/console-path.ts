const BASE = 'http://console.invalid';
/** The path travels in a cookie, which browsers limit to 4 KB. */
const MAX_LENGTH = 2000;

/** The page of the console that was asked for. Anything else, such as another site, gives the first page. */
export function consolePath(asked: unknown): string {
  if (typeof asked !== 'string' || !asked.startsWith('/') || !URL.canParse(asked, BASE)) return '/';
  const { origin, pathname, search, hash } = new URL(asked, BASE);
  const path = pathname + search + hash;
  return origin === BASE && !/^\/(\/|api\/)/i.test(path) && path.length <= MAX_LENGTH ? path : '/';
}
