import { existsSync } from 'node:fs';
import { stat, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';

export const MB = 1024 * 1024;

export interface DiskSpace {
  readonly freeBytes: number;
  /** Writes are refused when less than this is free. */
  readonly reserveBytes: number;
  readonly level: 'enough' | 'low' | 'full';
}

/**
 * PostgreSQL stops when it cannot extend its write-ahead log, so a disk counts as full while a reserve is still free.
 * The reserve also lets people go on signing in and reading, which the audit trail records.
 */
export function judgeDiskSpace(freeBytes: number, totalBytes: number, reserveMb?: number): DiskSpace {
  const reserveBytes =
    reserveMb === undefined ? Math.min(Math.max(totalBytes * 0.05, 32 * MB), 512 * MB) : reserveMb * MB;
  const lowBytes = Math.max(3 * reserveBytes, Math.min(totalBytes * 0.15, 10_240 * MB));
  const level = freeBytes < reserveBytes ? 'full' : freeBytes < lowBytes ? 'low' : 'enough';
  return { freeBytes, reserveBytes, level };
}

/** Measures the disk that holds the folder, or would hold it once it is made. */
export async function measureDisk(folder: string, reserveMb?: number): Promise<DiskSpace> {
  const { bavail, blocks, bsize } = await statfs(nearestExisting(folder));
  return judgeDiskSpace(bavail * bsize, blocks * bsize, reserveMb);
}

export async function areOnSameDisk(first: string, second: string): Promise<boolean> {
  return (await stat(nearestExisting(first))).dev === (await stat(nearestExisting(second))).dev;
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}
