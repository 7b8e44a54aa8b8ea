import { fold } from '@kutuk/locale/text';

export interface ValueOption {
  value: string;
  label: string;
  /** Undefined until the counts have loaded, and for a value that they do not name. */
  count?: number;
}

/**
 * The values to offer: a field's choices in their order, then the places that records hold, then whatever else the
 * filter names, such as a choice's former label.
 */
export function valueOptions(
  choices: readonly ValueOption[],
  counts: ReadonlyMap<string, number> | undefined,
  chosen: readonly string[],
): ValueOption[] {
  const options = new Map<string, ValueOption>();
  for (const choice of choices)
    options.set(choice.value, { ...choice, count: counts && (counts.get(choice.value) ?? 0) });
  for (const value of [...(counts?.keys() ?? []), ...chosen]) {
    if (!options.has(value)) options.set(value, { value, label: value, count: counts?.get(value) });
  }
  return [...options.values()];
}

export function matching(options: readonly ValueOption[], search: string): ValueOption[] {
  const sought = fold(search.trim());
  return options.filter(({ label }) => fold(label).includes(sought));
}
