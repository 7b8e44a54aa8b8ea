type Decision = 'same' | 'notSame' | 'other' | 'undo';

/** Each decision has a Turkish and an English key. */
const DECISIONS: Partial<Record<string, Decision>> = {
  b: 'same',
  m: 'same',
  f: 'notSame',
  n: 'notSame',
  d: 'other',
  s: 'other',
  z: 'undo',
};

/** Does what a key means in a review queue, and says whether it meant anything. */
export function pressReviewKey(
  event: KeyboardEvent,
  listbox: HTMLElement | undefined,
  step: (by: number) => void,
  decisions: Record<Decision, () => unknown> | undefined,
): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const key = event.key.toLowerCase();
  const steps: Record<string, number> = {
    j: 1,
    k: -1,
    ...(event.target === listbox && { arrowdown: 1, arrowup: -1 }),
  };
  const decision = event.repeat ? undefined : DECISIONS[key];
  if (steps[key]) step(steps[key]);
  else if (decision && decisions) decisions[decision]();
  else return false;
  event.preventDefault();
  return true;
}

/** Scrolls the list alone; `scrollIntoView` would move the page too. */
export function revealSelected(listbox: HTMLElement | undefined): void {
  const option = listbox?.querySelector<HTMLElement>('[aria-selected=true]');
  if (!listbox || !option) return;
  const lowest = option.offsetTop + option.offsetHeight - listbox.clientHeight;
  listbox.scrollTop = Math.min(Math.max(listbox.scrollTop, lowest), option.offsetTop);
}
