import type pg from 'pg';
import { systemContext } from '../access/context.js';
import { newId } from '../database/tenant-scoped.entity.js';
import type { JobType } from './job.js';

/** Writes a job of the installation to the outbox, for a maintenance command that runs outside Nest. */
export async function enqueueAsOwner<Payload extends object>(
  owner: pg.Client,
  type: JobType<Payload>,
  payload: Payload,
): Promise<void> {
  const context = systemContext();
  await owner.query('INSERT INTO jobs (id, tenant_id, name, payload, context) VALUES ($1, $2, $3, $4, $5)', [
    newId(),
    context.tenantId,
    type.name,
    JSON.stringify(payload),
    JSON.stringify(context),
  ]);
}
