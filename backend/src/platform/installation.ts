import type { RedisLink } from './cache/redis.js';
import { publicUrlOf } from './config/public-url.js';
import type { Settings } from './config/settings.js';
import type { MasterKey } from './crypto/master-key.js';

export interface DatabaseUrls {
  /** Owns the schema. Only migrations and maintenance commands use it. */
  readonly owner: string;
  /** The application connects as this role, to which row-level security applies. */
  readonly app: string;
  /** May read one view. SQL that a model wrote runs as this role. */
  readonly sandbox: string;
}

export interface ProcessRoles {
  readonly api: boolean;
  readonly worker: boolean;
}

/** What a process knows once it has read its settings and reached its database. */
export class Installation {
  /** Where people reach the console. Known for certain only once the server listens. */
  publicUrl: string;

  constructor(
    readonly settings: Settings,
    readonly masterKey: MasterKey,
    readonly databaseUrls: DatabaseUrls,
    readonly roles: ProcessRoles,
    readonly redis?: RedisLink,
  ) {
    this.publicUrl = publicUrlOf(settings);
  }
}
