const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII', 'XIII', 'XIV', 'XV'];
const COUNTINGS: ((text: string) => number)[] = [
  (text) => (/^\d{1,3}$/.test(text) ? Number(text) : NaN),
  (text) => (/^[a-z]$/i.test(text) ? text.toUpperCase().charCodeAt(0) : NaN),
  (text) =>
    text.length === 1 ? 'ABCÇDEFGĞHIİJKLMNOÖP'.indexOf(text.toLocaleUpperCase('tr')) + 1 || NaN : NaN,
  (text) => ROMAN.indexOf(text) + 1 || NaN,
];

/** Whether a row only counts the columns, as official forms do: `1 2 3`, `(1) (2) (3)`, `A B C` or `I II III`. */
export function numbersColumns(cells: string[]): boolean {
  if (cells.some((cell) => cell.length > 16)) return false;
  // A column of sums may show how it is made, as in `5=3+4`.
  const texts = cells.map((cell) => cell.replace(/(?<=\d) ?[=(].*|[\s()[\].-]/g, '')).filter(Boolean);
  return (
    texts.length > 1 &&
    COUNTINGS.some((count) => texts.every((text, index) => count(text) === count(texts[0]!) + index))
  );
}
