import type { Language } from '@kutuk/locale/language';
import type { PoolClient } from 'pg';
import type { EntityTarget, ObjectLiteral, QueryRunner, Repository } from 'typeorm';
import type { Actor, Context } from '../access/context.js';
import { areaSetting, limitChanged } from '../access/limit.js';

/** A context with an open transaction, in which the database shows only the rows of the context's tenant and area. */
export class Transaction implements Context {
  readonly tenantId: string;
  actor: Actor;
  readonly requestId: string;
  readonly address: string | null;
  readonly language: Language;

  constructor(
    ctx: Context,
    private readonly runner: QueryRunner,
    /** Runs `effect` once the transaction has committed, and never if it rolls back. */
    readonly afterCommit: (effect: () => unknown) => void,
  ) {
    this.tenantId = ctx.tenantId;
    this.actor = ctx.actor;
    this.requestId = ctx.requestId;
    this.address = ctx.address;
    this.language = ctx.language;
  }

  repository<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): Repository<Entity> {
    return this.runner.manager.getRepository(entity);
  }

  /** An entity's columns under the names of its properties, so that plain SQL can give its rows. */
  selectList(entity: EntityTarget<ObjectLiteral>): string {
    const { columns } = this.repository(entity).metadata;
    return columns.map(({ databaseName, propertyName }) => `${databaseName} AS "${propertyName}"`).join(', ');
  }

  async query<Row>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return (await this.runner.query(sql, [...parameters], true)).records as Row[];
  }

  /** For a statement that always gives one row, such as an aggregate. */
  async queryOne<Row>(sql: string, parameters: readonly unknown[] = []): Promise<Row> {
    const [row] = await this.query<Row>(sql, parameters);
    if (!row) throw new Error('The statement gave no row');
    return row;
  }

  /** Returns the number of rows that the statement changed. */
  async execute(sql: string, parameters: readonly unknown[] = []): Promise<number> {
    return (await this.runner.query(sql, [...parameters], true)).affected ?? 0;
  }

  /** Waits for the tenant's lock of this name, and holds it until the transaction ends. */
  async lock(name: string, mode: 'exclusive' | 'shared' = 'exclusive'): Promise<void> {
    const take = mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock';
    await this.query(`SELECT ${take}(hashtextextended($1, 0))`, [`${this.tenantId}:${name}`]);
  }

  /** If `work` throws, only its statements are rolled back, and the transaction can go on. `afterCommit` effects stay. */
  async savepoint<T>(work: () => Promise<T>): Promise<T> {
    await this.query('SAVEPOINT work');
    try {
      const result = await work();
      await this.query('RELEASE SAVEPOINT work');
      return result;
    } catch (error) {
      await this.runner.query('ROLLBACK TO SAVEPOINT work; RELEASE SAVEPOINT work');
      throw error;
    }
  }

  /**
   * Lets `work` see the whole register, for upkeep and for checks that must be whole. What it reads must not reach
   * the actor, and no other statement of this transaction may run meanwhile.
   */
  async withoutArea<T>(work: () => Promise<T>): Promise<T> {
    const { actor } = this;
    if (!actor.limit?.area) return work();
    const act = async (as: Actor): Promise<void> => {
      this.actor = as;
      await this.query(`SELECT set_config('kutuk.area', $1, true)`, [areaSetting(this)]);
    };
    await act({ ...actor, limit: { ...actor.limit, area: null } });
    const result = await work().catch(async (error: unknown) => {
      // A failed statement makes this fail too, and the rollback that must follow then restores the area.
      await act(actor).catch(() => undefined);
      throw error;
    });
    await act(actor);
    return result;
  }

  /** Ends a long reply once an admin has changed the limit under which it began. */
  async requireSameLimit(): Promise<void> {
    const sql = 'SELECT FROM actors WHERE id = $1 AND limit_id IS DISTINCT FROM current_limit()';
    if ((await this.query(sql, [this.actor.id])).length > 0) throw limitChanged();
  }

  /** The driver's own connection, for `COPY`. */
  client(): Promise<PoolClient> {
    return this.runner.connect() as Promise<PoolClient>;
  }
}
