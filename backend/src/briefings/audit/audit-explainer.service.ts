import { Injectable } from '@nestjs/common';
import { GatewayService, MODEL_CALLED } from '../../ai/index.js';
import { knownEventTypes, UNNAMED_ACTORS } from '../../audit/index.js';
import { addDays, REGISTER_TIME_ZONE, today } from '@kutuk/locale/calendar';
import type { Actor, Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { startOfDaySql } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Explanation, explanationOf } from '../wording.js';
import { AUDIT_EXPLAINER } from './audit-explainer.prompt.js';
import { type AuditFacts, describeEvents, formatMoment, type Who } from './audit-facts.js';
import { findPatterns, ruleFor } from './patterns.js';

const DAYS = 7;
const MOST_EVENTS = 20;
const MOST_PATTERNS = 10;
const CACHE_SECONDS = 3600;

interface EventRow {
  type: string;
  actorKind: Actor['kind'];
  actorName: string | null;
  last: Date;
}

// Ids start with their time, so the primary key finds the period. Asking the model must not change what it is asked.
const RECENT = `FROM audit_events e WHERE e.type <> '${MODEL_CALLED.name}'
  AND e.id >= rpad(lpad(to_hex((extract(epoch FROM ${startOfDaySql('$1')}) * 1000)::bigint), 12, '0'), 32, '0')::uuid`;
const ACTOR = `e.type, e.actor_kind AS "actorKind", (SELECT name FROM actors WHERE id = e.actor_id) AS "actorName"`;

@Injectable()
export class AuditExplainerService {
  constructor(
    private readonly database: DatabaseService,
    private readonly gateway: GatewayService,
  ) {}

  async byRules(ctx: Context): Promise<Explanation> {
    return explanationOf(describeEvents(await this.database.transaction(ctx, readFacts)));
  }

  async byModel(ctx: Context): Promise<Explanation> {
    const facts = await this.database.transaction(ctx, readFacts);
    const answer = await this.gateway.ask(ctx, AUDIT_EXPLAINER, facts, { cacheSeconds: CACHE_SECONDS });
    return explanationOf(describeEvents(facts), answer);
  }
}

async function readFacts(tx: Transaction): Promise<AuditFacts> {
  const { language } = tx;
  const [since, types] = [addDays(today(), 1 - DAYS), knownEventTypes()];
  const counts = await tx.queryOne<Pick<AuditFacts, 'eventCount' | 'staffCount'>>(
    `SELECT count(*) AS "eventCount",
       count(DISTINCT actor_id) FILTER (WHERE actor_id IN (SELECT id FROM users)) AS "staffCount" ${RECENT}`,
    [since],
  );
  const groups = await tx.query<EventRow & { account: string | null; count: number }>(
    `SELECT ${ACTOR}, account, count(*), max(created_at) AS last
     FROM (SELECT e.*, (SELECT name FROM actors WHERE id = e.subject_id) AS account ${RECENT} AND e.type = ANY($2)) e
     GROUP BY e.type, e.actor_kind, e.actor_id, account, (created_at AT TIME ZONE '${REGISTER_TIME_ZONE}')::date`,
    [since, [...types.values()].filter(ruleFor).map(({ name }) => name)],
  );
  const latest = await tx.query<EventRow>(
    `SELECT ${ACTOR}, created_at AS last ${RECENT} ORDER BY e.id DESC LIMIT ${MOST_EVENTS}`,
    [since],
  );
  const who = ({ actorKind, actorName }: Omit<EventRow, 'type'>): Who => ({
    name: actorName ?? UNNAMED_ACTORS[actorKind][language],
    isStaff: actorName !== null,
  });
  const patterns = findPatterns(groups.map((group) => ({ ...group, type: types.get(group.type)! })));
  return {
    language,
    days: DAYS,
    ...counts,
    unusual: patterns.slice(0, MOST_PATTERNS).map((pattern) => ({
      kind: pattern.kind,
      actor: who(pattern),
      action: pattern.type.label[language],
      account: pattern.account,
      times: pattern.count,
      lastAt: formatMoment(pattern.last, language),
    })),
    latest: latest.map((event) => ({
      at: formatMoment(event.last, language),
      actor: who(event),
      action: types.get(event.type)?.label[language] ?? event.type,
    })),
  };
}
