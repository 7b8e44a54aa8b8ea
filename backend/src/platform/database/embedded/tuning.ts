import { totalmem } from 'node:os';

const MB = 1024 * 1024;

/** A container's limit where there is one, and otherwise the machine's memory. */
function usableMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** Settings for a server of about a million residents that shares its machine with the application. */
export function serverSettings(durable: boolean, memory = usableMemory()): Record<string, string> {
  const share = (divisor: number, leastMb: number, mostMb: number): string =>
    `${Math.min(mostMb, Math.max(leastMb, Math.floor(memory / MB / divisor)))}MB`;
  return {
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    max_connections: '300',
    timezone: 'UTC',
    log_timezone: 'UTC',

    shared_buffers: share(8, 64, 2048),
    effective_cache_size: share(2, 128, 16_384),
    work_mem: share(256, 4, 64),
    maintenance_work_mem: share(32, 32, 512),
    random_page_cost: '1.1',
    jit: 'off',
    // Autovacuum runs often, because tallies and queues change quickly and an import needs new statistics soon.
    autovacuum_naptime: '10s',
    // Containers have a small /dev/shm, on which parallel queries would fail.
    ...(process.platform === 'linux' && { dynamic_shared_memory_type: 'sysv' }),
    // A killed worker's long statement must not go on holding its locks.
    ...(process.platform !== 'win32' && { client_connection_check_interval: '1s' }),

    // Without replicas, minimal WAL is enough. A large WAL avoids checkpoints during an import.
    wal_level: 'minimal',
    max_wal_senders: '0',
    wal_buffers: share(256, 4, 64),
    max_wal_size: '4GB',
    checkpoint_timeout: '10min',
    ...(!durable && { fsync: 'off', synchronous_commit: 'off', full_page_writes: 'off' }),

    // The text of an ERROR can quote a resident's data. The level `log` leaves those out, and keeps FATAL.
    log_min_messages: 'log',
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_parameter_max_length: '0',
    log_checkpoints: 'off',
  };
}
