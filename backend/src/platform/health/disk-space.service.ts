import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Installation } from '../installation.js';
import { log } from '../logging/log.js';
import { repeat, type Repetition } from '../repeat.js';
import { type DiskSpace, MB, measureDisk } from './disk-space.js';

const MEASURE_EVERY_MS = 2000;
const REMEMBER_REFUSAL_MS = 10_000;

/** Watches the embedded database's disk. An external server's disk is known only by the writes that it refuses. */
@Injectable()
export class DiskSpaceService implements OnModuleInit, OnModuleDestroy {
  private measured: DiskSpace['level'] = 'enough';
  private refusedAt = -Infinity;
  private watch?: Repetition;

  constructor(private readonly installation: Installation) {}

  onModuleInit(): void {
    if (this.installation.settings.DATABASE_URL) return;
    this.watch = repeat(MEASURE_EVERY_MS, 'the disk could not be measured', () => this.level());
  }

  async onModuleDestroy(): Promise<void> {
    await this.watch?.stop();
  }

  async level(): Promise<DiskSpace['level']> {
    const { DATABASE_URL, DATA_DIR, DISK_RESERVE_MB } = this.installation.settings;
    if (DATABASE_URL) return performance.now() - this.refusedAt < REMEMBER_REFUSAL_MS ? 'full' : 'enough';
    const { level, freeBytes } = await measureDisk(DATA_DIR, DISK_RESERVE_MB);
    if (level !== this.measured) {
      const freeMb = Math.floor(freeBytes / MB);
      if (level === 'full') log.error({ freeMb }, 'the disk is full: writes are refused, and long jobs wait');
      else if (level === 'low') log.warn({ freeMb }, 'the disk is nearly full');
      else log.info({ freeMb }, 'the disk has room again');
    }
    return (this.measured = level);
  }

  /** Call this when the database has refused a statement for lack of space. */
  noteRefusal(): void {
    this.refusedAt = performance.now();
  }
}
