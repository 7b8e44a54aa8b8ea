import { on } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { Installation } from '../../platform/installation.js';
import { WarmThreads } from '../../platform/warm-threads.js';
import type { ImportEntity } from '../entities/import.entity.js';
import { ReadError } from '../readers/read-error.js';
import { outOfMemory, uploadGone } from '../readers/readers.messages.js';
import { UploadsService } from '../upload/uploads.service.js';
import type { FromThread, ToThread } from './protocol.js';
import type { TaskInput, TaskName, TaskOutput } from './tasks.js';

const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 48 };

export interface Reading {
  ctx: Context;
  file: Pick<ImportEntity, 'id' | 'fileSize'>;
  signal: AbortSignal;
}

/** Reads uploads in worker threads, so that no file can hold up the requests of its process. */
@Injectable()
export class ReaderThreadsService {
  private readonly threads = new WarmThreads(new URL('reader.worker.js', import.meta.url), {
    resourceLimits: RESOURCE_LIMITS,
  });

  constructor(
    private readonly installation: Installation,
    private readonly keyring: KeyringService,
    private readonly uploads: UploadsService,
  ) {}

  /** Starts a thread while a file is still arriving, which takes half a second off its preview. */
  warmUp(): void {
    if (this.installation.roles.worker) this.threads.keep(this.threads.take());
  }

  /** Runs a task that has one result. */
  async ask<Name extends TaskName>(
    reading: Reading,
    task: Name,
    input: TaskInput<Name>,
  ): Promise<TaskOutput<Name>> {
    const results: TaskOutput<Name>[] = [];
    for await (const result of this.stream(reading, task, input)) results.push(result);
    return results[0]!;
  }

  /** The thread works on the next result while the caller deals with this one, and never further ahead. */
  async *stream<Name extends TaskName>(
    reading: Reading,
    task: Name,
    input: TaskInput<Name>,
  ): AsyncGenerator<TaskOutput<Name>> {
    const { keys } = await this.keyring.cipher(reading.ctx);
    reading.signal.throwIfAborted();
    const worker = this.threads.take();
    const messages = on(worker, 'message', { signal: reading.signal }) as AsyncIterator<FromThread[], never>;
    const pull = (): Promise<IteratorResult<unknown, void>> => {
      const step = this.nextStep(reading, worker, messages);
      // It may fail while the caller is busy, and is awaited afterwards.
      step.catch(() => undefined);
      return step;
    };
    let isFinished = false;
    try {
      worker.postMessage({
        type: 'start',
        task,
        input,
        size: reading.file.fileSize,
        keys,
      } satisfies ToThread);
      for (let step = await pull(); !step.done;) {
        const next = pull();
        yield step.value as TaskOutput<Name>;
        step = await next;
      }
      isFinished = true;
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? outOfMemory(RESOURCE_LIMITS.maxOldGenerationSizeMb)
        : error;
    } finally {
      await messages.return?.();
      if (isFinished) this.threads.keep(worker);
      else await worker.terminate();
    }
  }

  private async nextStep(
    { ctx, file }: Reading,
    worker: Worker,
    messages: AsyncIterator<FromThread[], never>,
  ): Promise<IteratorResult<unknown, void>> {
    worker.postMessage({ type: 'next' } satisfies ToThread);
    for (;;) {
      const message = (await messages.next()).value[0]!;
      if (message.type === 'step') return message.step;
      if (message.type === 'unreadable') throw new ReadError(message.code, message.text);
      const sealed = await this.uploads.sealedBlock(ctx, file.id, message.position);
      if (!sealed) throw uploadGone();
      worker.postMessage({ type: 'block', position: message.position, sealed } satisfies ToThread);
    }
  }
}
