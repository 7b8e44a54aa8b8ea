export { FieldsModule } from './fields.module.js';
export { OwnFieldsService } from './own-fields.service.js';
export { ChoicesService } from './choices.service.js';
export { requireAddable, RESERVED_LABELS } from './field-rules.js';
export { RememberedHeadersRepository } from './headers/remembered-headers.repository.js';
