export { TenantDeletionService } from './tenant-deletion.service.js';
export { TenantsModule } from './tenants.module.js';
