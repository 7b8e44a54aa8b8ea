export { holdOffErasure } from './erasure/erasure.repository.js';
export { ErasureService } from './erasure/erasure.service.js';
export { LegalHoldsService } from './erasure/legal-holds.service.js';
export { PrivacyModule } from './privacy.module.js';
export { RetentionService } from './retention/retention.service.js';
