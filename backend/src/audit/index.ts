export { actorNames } from './actor-names.repository.js';
export { AuditChainService } from './audit-chain.service.js';
export { AuditErasureRepository } from './audit-erasure.repository.js';
export { UNNAMED_ACTORS } from './audit.messages.js';
export { AuditModule } from './audit.module.js';
export { AuditService, type EventContent } from './audit.service.js';
export { AuditedRead, hasItems } from './audited-read.decorator.js';
export { defineEvent, type EventType, knownEventTypes } from './event-type.js';
