export { holdOffErasure } from './erasure/erasure-lock.js';
export { PrivacyModule } from './privacy.module.js';
