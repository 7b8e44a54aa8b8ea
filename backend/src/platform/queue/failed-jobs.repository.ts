import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { newestFirst } from '../database/newest-first.js';
import type { Transaction } from '../database/transaction.js';
import type { Page, PageQuery } from '../http/paging.js';
import { JobEntity } from './job.entity.js';

/** The rows of the outbox that have used up their attempts. */
@Injectable()
export class FailedJobsRepository {
  page(tx: Transaction, query: PageQuery): Promise<Page<JobEntity>> {
    return newestFirst(tx.repository(JobEntity), query, { failedAt: Not(IsNull()) });
  }

  /** Gives the job its attempts back. Returns its name, or undefined if there is no such failed job. */
  async reset(tx: Transaction, id: string): Promise<string | undefined> {
    const [job] = await tx.query<{ name: string }>(
      `UPDATE jobs SET failed_at = NULL, failure = NULL, attempts = 0
       WHERE id = $1 AND failed_at IS NOT NULL RETURNING name`,
      [id],
    );
    return job?.name;
  }

  /** Returns the job's name, or undefined if there is no such failed job. */
  async delete(tx: Transaction, id: string): Promise<string | undefined> {
    const [job] = await tx.query<{ name: string }>(
      'DELETE FROM jobs WHERE id = $1 AND failed_at IS NOT NULL RETURNING name',
      [id],
    );
    return job?.name;
  }
}
