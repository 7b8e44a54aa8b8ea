export { holdOffErasure } from './erasure/erasure.repository.js';
export { ErasureService } from './erasure/erasure.service.js';
export { PrivacyModule } from './privacy.module.js';
