// A browser may refuse storage altogether; a preference then lasts until the page is closed.

export function readTextPreference(name: string): string | undefined {
  try {
    return localStorage.getItem(`kutuk.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function readPreference<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const stored = readTextPreference(name);
  return choices.find((choice) => choice === stored);
}

export function writePreference(name: string, value: string): void {
  try {
    localStorage.setItem(`kutuk.${name}`, value);
  } catch {
    return;
  }
}
