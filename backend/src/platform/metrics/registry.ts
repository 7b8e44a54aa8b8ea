import { Registry } from 'prom-client';

/**
 * A feature declares its metrics beside its code, with `registers: [registry]`.
 * Label values come from fixed sets, and never name a tenant or a person.
 */
export const registry = new Registry();
