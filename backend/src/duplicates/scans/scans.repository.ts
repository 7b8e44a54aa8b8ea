import { Injectable } from '@nestjs/common';
import { In, LessThanOrEqual, Not } from 'typeorm';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Knowledge } from '../matching/find-duplicates.js';
import { KnowledgeEntity } from './entities/knowledge.entity.js';
import { ScanEntity } from './entities/scan.entity.js';

export type ScanScope = Pick<ScanEntity, 'changesOnly'> & { importId?: string };

/** The scans, and what the last one learned. */
@Injectable()
export class ScansRepository {
  /** Returns the new scan's id. */
  async insert(tx: Transaction, scope: ScanScope): Promise<string> {
    const id = newId();
    // The column's default is the start of the transaction, which may be a long import.
    await tx.repository(ScanEntity).insert({ id, ...scope, createdAt: new Date() });
    return id;
  }

  find(tx: Transaction, id: string): Promise<ScanEntity | null> {
    return tx.repository(ScanEntity).findOneBy({ id });
  }

  /** The scan that is under way, or else the one that ended last. */
  async latest(tx: Transaction): Promise<ScanEntity | undefined> {
    const [scan] = await tx
      .repository(ScanEntity)
      .find({ order: { finishedAt: 'DESC', progress: 'DESC' }, take: 1 });
    return scan;
  }

  lastEnded(tx: Transaction): Promise<ScanEntity | null> {
    return tx
      .repository(ScanEntity)
      .findOne({ where: { status: Not('running') }, order: { finishedAt: 'DESC' } });
  }

  running(tx: Transaction): Promise<ScanEntity[]> {
    return tx.repository(ScanEntity).findBy({ status: 'running' });
  }

  anyExists(tx: Transaction, ids: string[]): Promise<boolean> {
    return tx.repository(ScanEntity).existsBy({ id: In(ids) });
  }

  /** Sets this scan and all that are running back to the start of a full scan, and returns their ids. */
  async restartWithRunning(tx: Transaction, id: string): Promise<string[]> {
    const scans = await tx.query<{ id: string }>(
      `UPDATE duplicate_scans SET status = 'running', progress = 0, finished_at = NULL, changes_only = false
       WHERE status = 'running' OR id = $1 RETURNING id`,
      [id],
    );
    return scans.map((scan) => scan.id);
  }

  async update(tx: Transaction, ids: string[], columns: Partial<ScanEntity>): Promise<void> {
    await tx.repository(ScanEntity).update({ id: In(ids) }, columns);
  }

  /** Marks this scan, and the older ones that still run, as failed. */
  async failUpTo(tx: Transaction, id: string): Promise<void> {
    await tx
      .repository(ScanEntity)
      .update({ id: LessThanOrEqual(id), status: 'running' }, { status: 'failed', finishedAt: new Date() });
  }

  /** Marks these scans as done, and forgets old ones. */
  async finish(tx: Transaction, ids: string[], records: number): Promise<void> {
    await this.update(tx, ids, { status: 'done', progress: 1, records, finishedAt: new Date() });
    await tx.query(`DELETE FROM duplicate_scans WHERE finished_at < now() - interval '30 days'`);
  }

  async knowledge(tx: Transaction): Promise<Knowledge | null> {
    return (await tx.repository(KnowledgeEntity).findOneBy({ tenantId: tx.tenantId }))?.knowledge ?? null;
  }

  async saveKnowledge(tx: Transaction, json: string): Promise<void> {
    await tx.query(
      `INSERT INTO duplicate_knowledge (knowledge) VALUES ($1)
       ON CONFLICT (tenant_id) DO UPDATE SET knowledge = excluded.knowledge`,
      [json],
    );
  }
}
