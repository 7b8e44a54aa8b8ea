import type { Localized } from '@kutuk/locale/language';

export const EVENT_CATEGORIES = ['read', 'write', 'bulk', 'access', 'settings', 'privacy'] as const;

export interface EventType {
  readonly name: string;
  readonly category: (typeof EVENT_CATEGORIES)[number];
  /** What the actor did, to follow their name: "bir kaydı düzenledi", "edited a record". */
  readonly label: Localized;
}

const eventTypes = new Map<string, EventType>();

/** A module declares its events in its `*.events.ts` file. A released name must never change. */
export function defineEvent(
  name: string,
  category: EventType['category'],
  tr: string,
  en: string,
): EventType {
  const type = { name, category, label: { tr, en } };
  eventTypes.set(name, type);
  return type;
}

export function knownEventTypes(): ReadonlyMap<string, EventType> {
  return eventTypes;
}
