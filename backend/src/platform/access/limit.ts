import { Problem } from '../http/problem.js';
import { LIMIT_CHANGED, NEEDS_NO_LIMIT, OUTSIDE_AREA } from '../platform.messages.js';
import { type Context, detached } from './context.js';

export function isLimited({ actor }: Context): boolean {
  return actor.limit !== undefined;
}

export function hasArea({ actor }: Context): boolean {
  return Boolean(actor.limit?.area);
}

export function seesSensitive({ actor }: Context): boolean {
  return actor.limit?.seesSensitive ?? true;
}

/** The value of the database's setting `kutuk.area`. */
export function areaSetting({ actor }: Context): string {
  return actor.limit?.area ? JSON.stringify(actor.limit.area) : '';
}

/** For upkeep that must cover the whole register, whoever set it off. Nothing that it reads may reach the actor. */
export function withoutLimit(ctx: Context): Context {
  return { ...detached(ctx), actor: { ...ctx.actor, limit: undefined } };
}

/** Refuses work that only makes sense for the whole register, with all of its fields. */
export function requireNoLimit(ctx: Context): void {
  if (isLimited(ctx)) throw new Problem(403, 'limited', NEEDS_NO_LIMIT);
}

export function outsideArea(): Problem {
  return new Problem(403, 'outside_area', OUTSIDE_AREA);
}

export function limitChanged(): Problem {
  return new Problem(403, 'limit_changed', LIMIT_CHANGED);
}
