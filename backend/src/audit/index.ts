export { actorNames } from './actor-names.js';
export { AuditChainService } from './audit-chain.service.js';
export { UNNAMED_ACTORS } from './audit-trail.service.js';
export { AuditModule } from './audit.module.js';
export { AuditService, type EventContent } from './audit.service.js';
export { defineEvent, type EventType, knownEventTypes } from './event-type.js';
