interface MarkedText {
  before: string;
  marked: string;
  after: string;
}

/** Splits a text into the start and end that it shares with another, and the middle in which they differ. */
export function markDifference(text: string, other: string): MarkedText {
  const [letters, others] = [[...text], [...other]];
  const shortest = Math.min(letters.length, others.length);
  let start = 0;
  while (start < shortest && letters[start] === others[start]) start++;
  let end = 0;
  while (start + end < shortest && letters.at(-1 - end) === others.at(-1 - end)) end++;
  // One or two shared letters are a coincidence, and leaving them unmarked would only confuse.
  if (start + end < Math.min(3, shortest)) return { before: '', marked: text, after: '' };
  return {
    before: letters.slice(0, start).join(''),
    marked: letters.slice(start, letters.length - end).join(''),
    after: letters.slice(letters.length - end).join(''),
  };
}
