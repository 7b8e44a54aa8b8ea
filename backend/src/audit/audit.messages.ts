import type { Localized } from '@kutuk/locale/language';
import type { Actor } from '../platform/access/context.js';

export const LABELS = {
  type: { tr: 'İşlem türü', en: 'The event type' },
  category: { tr: 'İşlem grubu', en: 'The category' },
  actor: { tr: 'İşlemi yapan', en: 'The actor' },
  subject: { tr: 'İşlemin konusu', en: 'The subject' },
  from: { tr: 'Başlangıç günü', en: 'The first day' },
  to: { tr: 'Bitiş günü', en: 'The last day' },
} as const satisfies Record<string, Localized>;

/** What an actor is called when the tenant has no name for them. An operator belongs to no municipality. */
export const UNNAMED_ACTORS: Record<Actor['kind'], Localized> = {
  user: { tr: 'Sistem yöneticisi', en: 'The operator' },
  apiKey: { tr: 'Bir API anahtarı', en: 'An API key' },
  system: { tr: 'Sistem', en: 'The system' },
  anonymous: { tr: 'Oturum açmamış biri', en: 'Someone not signed in' },
};

export const EXPORT_TITLE: Localized = { tr: 'Denetim kaydı', en: 'Audit trail' };

export const EXPORT_HEADERS = {
  time: { tr: 'Zaman (UTC)', en: 'Time (UTC)' },
  actor: { tr: 'Kim', en: 'Who' },
  action: { tr: 'İşlem', en: 'Action' },
  type: { tr: 'Tür', en: 'Type' },
  subject: { tr: 'Konu', en: 'Subject' },
  address: { tr: 'Adres', en: 'Address' },
  requestId: { tr: 'İstek no', en: 'Request id' },
  facts: { tr: 'Bilgiler', en: 'Facts' },
  details: { tr: 'Ayrıntılar', en: 'Details' },
  eventId: { tr: 'İşlem no', en: 'Event id' },
} as const satisfies Record<string, Localized>;
