// A browser may refuse storage altogether; a preference then lasts until the page is closed.

export function readPreference<T extends string>(name: string, choices: readonly T[]): T | undefined {
  try {
    const stored = localStorage.getItem(`kutuk.${name}`);
    return choices.find((choice) => choice === stored);
  } catch {
    return undefined;
  }
}

export function writePreference(name: string, value: string): void {
  try {
    localStorage.setItem(`kutuk.${name}`, value);
  } catch {
    return;
  }
}
