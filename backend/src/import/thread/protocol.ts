import type { TenantKeys } from '../../platform/crypto/tenant-cipher.js';
import type { ReadError } from '../readers/read-error.js';
import type { TaskName } from './tasks.js';

export type ToThread =
  | { type: 'start'; task: TaskName; input: unknown; size: number; keys: TenantKeys }
  | { type: 'next' }
  | { type: 'block'; position: number; sealed: Uint8Array };

export type FromThread =
  | { type: 'read'; position: number }
  | { type: 'step'; step: IteratorResult<unknown, void> }
  | { type: 'unreadable'; code: ReadError['code']; text: ReadError['text'] };
