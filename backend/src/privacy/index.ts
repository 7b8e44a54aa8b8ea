export { holdOffErasure } from './erasure/erasure.repository.js';
export { PrivacyModule } from './privacy.module.js';
