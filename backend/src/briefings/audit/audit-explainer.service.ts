import { addDays, today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import { knownEventTypes, UNNAMED_ACTORS } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { ExplanationDto } from '../dto/explanation.dto.js';
import { explanationOf } from '../wording.js';
import { AUDIT_EXPLAINER } from './audit-explainer.prompt.js';
import { type AuditFacts, describeEvents, formatMoment, type ActorFacts } from './audit-facts.js';
import { findPatterns, ruleFor } from './patterns.js';
import { type EventRow, RecentEventsRepository } from './recent-events.repository.js';

const DAYS = 7;
const MAX_EVENTS = 20;
const MAX_PATTERNS = 10;
const CACHE_SECONDS = 3600;

@Injectable()
export class AuditExplainerService {
  constructor(
    private readonly database: DatabaseService,
    private readonly events: RecentEventsRepository,
    private readonly gateway: GatewayService,
  ) {}

  async byRules(ctx: Context): Promise<ExplanationDto> {
    return explanationOf(describeEvents(await this.database.transaction(ctx, (tx) => this.readFacts(tx))));
  }

  async byModel(ctx: Context): Promise<ExplanationDto> {
    const facts = await this.database.transaction(ctx, (tx) => this.readFacts(tx));
    const answer = await this.gateway.ask(ctx, AUDIT_EXPLAINER, facts, { cacheSeconds: CACHE_SECONDS });
    return explanationOf(describeEvents(facts), answer);
  }

  private async readFacts(tx: Transaction): Promise<AuditFacts> {
    const { language } = tx;
    const [since, types] = [addDays(today(), 1 - DAYS), knownEventTypes()];
    const counts = await this.events.count(tx, since);
    const watchedTypes = [...types.values()].filter(ruleFor).map(({ name }) => name);
    const groups = await this.events.groups(tx, since, watchedTypes);
    const latest = await this.events.latest(tx, since, MAX_EVENTS);
    const actorOf = ({ actorKind, actorName }: Omit<EventRow, 'type'>): ActorFacts => ({
      name: actorName ?? UNNAMED_ACTORS[actorKind][language],
      isStaff: actorName !== null,
    });
    const patterns = findPatterns(groups.map((group) => ({ ...group, type: types.get(group.type)! })));
    return {
      language,
      days: DAYS,
      ...counts,
      unusual: patterns.slice(0, MAX_PATTERNS).map((pattern) => ({
        kind: pattern.kind,
        actor: actorOf(pattern),
        action: pattern.type.label[language],
        account: pattern.account,
        times: pattern.count,
        lastAt: formatMoment(pattern.last, language),
      })),
      latest: latest.map((event) => ({
        at: formatMoment(event.last, language),
        actor: actorOf(event),
        action: types.get(event.type)?.label[language] ?? event.type,
      })),
    };
  }
}
