import { randomUUID } from 'node:crypto';
import type { Language } from '@kutuk/locale/language';
import { forbidden } from '../http/problem.js';
import type { Permission } from './permissions.js';

/** The installation is a tenant with no residents. Operators and their audit trail belong to it. */
export const INSTALLATION_TENANT = '00000000-0000-0000-0000-000000000000';

export const ACTOR_KINDS = ['user', 'apiKey', 'system', 'anonymous'] as const;

/** A whole district, or one of its neighbourhoods. */
export type Place = readonly [province: string, district: string, neighbourhoodKey?: string];

/** What an admin has kept from a user or an API key. */
export interface Limit {
  /** Each change makes a new id. Stored conversations, imports and the like are tied to it. */
  readonly id: string;
  /** Null for the whole register. */
  readonly area: readonly Place[] | null;
  readonly seesSensitive: boolean;
}

export interface Actor {
  readonly kind: (typeof ACTOR_KINDS)[number];
  readonly id: string | null;
  readonly permissions: readonly Permission[];
  readonly limit?: Limit;
}

/** Who acts, in which tenant, for which request. It is the first argument of every service method. */
export interface Context {
  readonly tenantId: string;
  readonly actor: Actor;
  readonly requestId: string;
  readonly address: string | null;
  readonly language: Language;
}

/** The context of a route that only a signed-in person can reach. */
export interface UserContext extends Context {
  readonly userId: string;
  readonly sessionId: string;
}

export function systemContext(tenantId: string = INSTALLATION_TENANT): Context {
  const actor: Actor = { kind: 'system', id: null, permissions: [] };
  return { tenantId, actor, requestId: randomUUID(), address: null, language: 'tr' };
}

/** Copies the context's fields into a plain object, leaving behind any open transaction. */
export function detached({ tenantId, actor, requestId, address, language }: Context): Context {
  return { tenantId, actor, requestId, address, language };
}

export function inTenant(ctx: Context, tenantId: string): Context {
  return { ...detached(ctx), tenantId };
}

export function can(ctx: Context, permission: Permission): boolean {
  return ctx.actor.permissions.includes(permission);
}

export function requirePermission(ctx: Context, permission: Permission): void {
  if (!can(ctx, permission)) throw forbidden();
}
