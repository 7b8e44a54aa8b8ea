import { readdir } from 'node:fs/promises';
import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Migrations only go forward; the way back is a backup. A released one is never edited. */
export abstract class SqlMigration implements MigrationInterface {
  protected abstract readonly sql: string;

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(this.sql);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations cannot be reverted. Restore a backup instead.'));
  }
}

export type MigrationClass = new () => SqlMigration;

export async function loadMigrations(): Promise<MigrationClass[]> {
  const folder = new URL('migrations/', import.meta.url);
  const files = (await readdir(folder)).filter((file) => file.endsWith('.js')).sort();
  const modules = await Promise.all(
    files.map((file) => import(new URL(file, folder).href) as Promise<Record<string, MigrationClass>>),
  );
  return modules.flatMap((module) => Object.values(module));
}
