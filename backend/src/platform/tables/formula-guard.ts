// Text that is already guarded gets a second apostrophe, so that removing one always restores it.
const FORMULA_START = /^'*\s*[=+\-@＝＋－＠]/;

/** Keeps a spreadsheet from running the text as a formula when it opens a CSV or TSV file. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** The inverse of `guardFormula`. Any other leading apostrophe is part of the text. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
