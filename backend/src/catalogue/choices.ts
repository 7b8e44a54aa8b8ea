import { fold } from '@kutuk/locale/text';
import type { Choice } from './own-field.js';
import { idsOf } from './own-values.js';

export const isSameLabel = (a: string, b: string): boolean => fold(a) === fold(b);

/** A label leads to one choice only, so one that comes into use again is no longer a former label. */
function withoutReusedLabels(choices: readonly Choice[]): Choice[] {
  const inUse = new Set(choices.map(({ label }) => fold(label)));
  return choices.map((choice) => ({
    ...choice,
    formerLabels: choice.formerLabels.filter((label) => !inUse.has(fold(label))),
  }));
}

/** The choices, followed by a new one for each label that none of them has, up to `most` in all. */
export function withLabels(choices: readonly Choice[], labels: readonly string[], most = Infinity): Choice[] {
  const all = [...choices];
  const known = new Set(choices.map(({ label }) => fold(label)));
  let lastId = Math.max(0, ...choices.flatMap(idsOf));
  for (const label of labels) {
    if (all.length >= most) break;
    if (!known.has(fold(label))) all.push({ id: ++lastId, label, formerLabels: [], formerIds: [] });
    known.add(fold(label));
  }
  return withoutReusedLabels(all);
}

export function withRenamed(choices: readonly Choice[], renamed: Choice, label: string): Choice[] {
  const next = { ...renamed, label, formerLabels: [...renamed.formerLabels, renamed.label] };
  return withoutReusedLabels(choices.map((choice) => (choice === renamed ? next : choice)));
}

/** The choice that stays takes over the ids and labels of the others, so records and filters need no change. */
export function withJoined(choices: readonly Choice[], joined: readonly Choice[], into: Choice): Choice[] {
  const next = {
    ...into,
    formerLabels: [
      ...into.formerLabels,
      ...joined.flatMap(({ label, formerLabels }) => [label, ...formerLabels]),
    ],
    formerIds: [...into.formerIds, ...joined.flatMap(idsOf)],
  };
  return choices
    .filter((choice) => !joined.includes(choice))
    .map((choice) => (choice === into ? next : choice));
}
