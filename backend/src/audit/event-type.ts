import type { Localized } from '@kutuk/locale/language';

export const EVENT_CATEGORIES = ['read', 'write', 'bulk', 'access', 'settings', 'privacy'] as const;

export interface EventType {
  readonly name: string;
  readonly category: (typeof EVENT_CATEGORIES)[number];
  /** What the actor did, to follow their name: "bir kaydı düzenledi", "edited a record". */
  readonly label: Localized;
}

const eventTypes = new Map<string, EventType>();

/** A feature declares its events beside its code. A released name never changes. */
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
